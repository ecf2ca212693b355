import { deepEqual } from '@shared/equal';
import { asLiteral } from '@shared/literal';
import type { OAuth1Auth } from '@shared/request';
import type { Grant } from '@shared/token-flow';
import { updateCredentials } from '../collections/credentials';

/** Like `updateCredentials`, but does not save a collection's file for nothing. */
export async function changeCredentials(
  tabId: string,
  current: OAuth1Auth,
  changes: Partial<OAuth1Auth>,
): Promise<boolean> {
  return deepEqual(current, { ...current, ...changes }) || updateCredentials(tabId, changes);
}

export function storeGrant(
  tabId: string,
  { token, tokenSecret, sessionHandle, accessorSecret }: Grant,
): Promise<boolean> {
  return updateCredentials(tabId, {
    token: asLiteral(token),
    tokenSecret: asLiteral(tokenSecret),
    sessionHandle: asLiteral(sessionHandle),
    ...(accessorSecret !== undefined && { accessorSecret: asLiteral(accessorSecret) }),
    verifier: '',
  });
}
