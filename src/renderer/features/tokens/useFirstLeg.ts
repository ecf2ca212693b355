import type { FlowPlan } from '@shared/ipc/tokens';
import type { RequestScope } from '@shared/request';
import { useCallback } from 'react';
import { call } from '../../lib/ipc';
import { type PreviewState, useSigning } from '../request/usePreview';

/** The request for temporary credentials as it would be sent, signed again on every change. */
export function useFirstLeg(plan: FlowPlan, scope: RequestScope | null): PreviewState {
  return useSigning(useCallback((stamp) => call('token.preview', { plan, scope, ...stamp }), [plan, scope]));
}
