import type { Preview } from '@shared/exchange';
import { frameRequest } from '../http/framing';
import type { Stamp } from '../oauth/protocol-parameters';
import { authorizeRequest } from './authorize';
import { buildRequest } from './build';
import type { AuthorizedRequest, ResolvedRequest } from './context';
import { viewRequest } from './view';
import { findWarnings } from './warnings';

/** Builds and signs. The result lacks the headers that any HTTP client adds for itself, such as Host. */
export async function prepareRequest(
  { request: draft, readFile }: ResolvedRequest,
  stamp: Stamp,
): Promise<AuthorizedRequest> {
  return authorizeRequest(await buildRequest(draft, readFile), draft.auth, stamp, readFile);
}

/** Shows what would be sent with this nonce and timestamp. */
export async function previewRequest(resolved: ResolvedRequest, stamp: Stamp): Promise<Preview> {
  return previewOf(resolved, await prepareRequest(resolved, stamp));
}

export function previewOf(
  { request: draft, secrets }: ResolvedRequest,
  prepared: AuthorizedRequest,
): Preview {
  return {
    request: viewRequest(frameRequest(prepared.request), prepared.trace, secrets),
    warnings: findWarnings(draft, prepared),
  };
}
