import type { RequestDraft, RequestScope } from '@shared/request';
import { builtInVariables } from '../../collections/resolve/built-in';
import { fillRequest } from '../../collections/resolve/fill';
import type { ResolvedRequest } from '../../requests/context';
import { readRequestFile } from '../../requests/file-cache';
import { sandboxOrigin } from './sandbox';

const builtIn = builtInVariables(sandboxOrigin);

export function resolveRequest(draft: RequestDraft, _scope: RequestScope | null): Promise<ResolvedRequest> {
  return fillRequest(draft, builtIn, readRequestFile);
}

export const collectionHandlers = {};
