import type { OAuth1Auth, RequestDraft } from './request';
import { newOAuth1Auth, newRequest } from './request-defaults';

/** What the built-in sandbox accepts out of the box. These are public, and guard nothing. */
export const SANDBOX_CREDENTIALS = {
  consumerKey: 'sandbox-consumer',
  consumerSecret: 'sandbox-consumer-secret',
  token: 'sandbox-token',
  tokenSecret: 'sandbox-token-secret',
} as const;

/** A variable that is always defined in the window: the origin of the built-in sandbox. */
export const SANDBOX_VARIABLE = 'sandbox';

export function sandboxAuth(origin: string): OAuth1Auth {
  return newOAuth1Auth({
    ...SANDBOX_CREDENTIALS,
    requestTokenUrl: `${origin}/oauth/request_token`,
    authorizeUrl: `${origin}/oauth/authorize`,
    accessTokenUrl: `${origin}/oauth/access_token`,
  });
}

export function exampleRequest(origin: string): RequestDraft {
  return newRequest({
    url: `${origin}/api/orders?filter[1][attribute]=entity_id&filter[1][gt]=70&page=1&limit=100`,
    auth: sandboxAuth(origin),
  });
}
