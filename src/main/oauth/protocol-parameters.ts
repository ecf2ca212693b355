import { randomUUID } from 'node:crypto';
import type { OAuth1Auth } from '@shared/request';
import type { SignatureMethod } from '@shared/signature-methods';
import type { Pair } from '@shared/wire';
import { hashBody } from './signature';

/** The two values that differ between sends. They are passed in, which keeps signing pure. */
export interface Stamp {
  nonce: string;
  timestamp: string;
}

/** Thirty letters and digits: oauthlib's default maximum, and within NetSuite's rule. */
export function freshStamp(nowMs: number = Date.now()): Stamp {
  return {
    nonce: randomUUID().replaceAll('-', '').slice(0, 30),
    timestamp: String(Math.floor(nowMs / 1000)),
  };
}

/** RFC 5849 §3.1: every protocol parameter but the signature. An extra one replaces its built-in namesake. */
export function protocolParameters(
  auth: OAuth1Auth,
  method: SignatureMethod,
  body: Uint8Array,
  stamp: Stamp,
): Pair[] {
  const pairs: Pair[] = [['oauth_consumer_key', auth.consumerKey]];
  if (auth.token || auth.sendEmptyToken) pairs.push(['oauth_token', auth.token]);
  pairs.push(
    ['oauth_signature_method', method.name],
    ['oauth_timestamp', auth.timestamp || stamp.timestamp],
    ['oauth_nonce', auth.nonce || stamp.nonce],
  );
  if (auth.version) pairs.push(['oauth_version', auth.version]);
  if (auth.callback) pairs.push(['oauth_callback', auth.callback]);
  if (auth.verifier) pairs.push(['oauth_verifier', auth.verifier]);
  if (auth.bodyHash !== 'off') {
    pairs.push(['oauth_body_hash', hashBody(body, auth.bodyHash === 'auto' ? method.digest : auth.bodyHash)]);
  }
  if (auth.errorInBody) pairs.push(['oauth_error_in_response_body', 'true']);

  const extras = auth.extraParams.filter(({ name, enabled }) => enabled && name);
  if (extras.length === 0) return pairs;
  return pairs
    .filter(([name]) => !extras.some((extra) => extra.name === name))
    .concat(extras.map(({ name, value }): Pair => [name, value]));
}
