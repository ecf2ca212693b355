import type { Preview } from '@shared/exchange';
import type { Failure } from '@shared/failure';
import type { RequestDraft, RequestScope } from '@shared/request';
import { useEffect, useState } from 'react';
import { call } from '../../lib/ipc';

export interface PreviewState {
  /** The last one that worked, kept through a failure so that the steps do not vanish mid-keystroke. */
  preview?: Preview;
  failure?: Failure;
}

/** Signs the draft on every change, with one nonce and time so that only the edit shows in the steps. */
export function usePreview(request: RequestDraft, scope: RequestScope | null): PreviewState {
  const [state, setState] = useState<PreviewState>({});
  const [stamp] = useState(() => ({
    nonce: crypto.randomUUID().replaceAll('-', '').slice(0, 30),
    now: Date.now(),
  }));

  useEffect(() => {
    let current = true;
    void call('request.preview', { request, scope, ...stamp }).then((result) => {
      if (!current) return;
      setState(({ preview }) =>
        result.ok ? { preview: result.value } : { preview, failure: result.failure },
      );
    });
    return () => {
      current = false;
    };
  }, [request, scope, stamp]);

  return state;
}
