// Apart from the schemas so that the window starts without loading zod.
import type { OAuth1Auth, RequestDraft, RequestSettings } from './request';

/** Every auth field whose value must stay out of files, history, logs and exports. */
export const SECRET_AUTH_FIELDS = [
  'consumerSecret',
  'tokenSecret',
  'accessorSecret',
  'privateKey',
  'privateKeyPassphrase',
  'sessionHandle',
  'password',
  'bearerToken',
] as const;

export const DEFAULT_SETTINGS: RequestSettings = {
  timeoutMs: 30_000,
  followRedirects: true,
  trustRedirects: false,
  verifyTls: true,
  expectedStatus: null,
};

export function newOAuth1Auth(fields: Partial<OAuth1Auth> = {}): OAuth1Auth {
  return {
    kind: 'oauth1',
    consumerKey: '',
    consumerSecret: '',
    token: '',
    tokenSecret: '',
    accessorSecret: '',
    privateKey: '',
    privateKeyFile: '',
    privateKeyPassphrase: '',
    signatureMethod: 'HMAC-SHA1',
    customMethod: null,
    placement: 'header',
    realm: '',
    callback: '',
    verifier: '',
    extraParams: [],
    version: '1.0',
    sendEmptyToken: false,
    bodyHash: 'off',
    errorInBody: false,
    nonce: '',
    timestamp: '',
    preset: '',
    dialect: '',
    requestTokenUrl: '',
    authorizeUrl: '',
    accessTokenUrl: '',
    sessionHandle: '',
    ...fields,
  };
}

export function newRequest(fields: Partial<RequestDraft> = {}): RequestDraft {
  return {
    method: 'GET',
    url: '',
    disabledParams: [],
    headers: [],
    body: { kind: 'none' },
    auth: newOAuth1Auth(),
    settings: DEFAULT_SETTINGS,
    ...fields,
  };
}
