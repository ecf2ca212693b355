import { exampleRequest, sandboxAuth } from '@shared/example';
import { PROBLEM_CODES, type ProblemCode } from '@shared/problem';
import type { OAuth1Auth, RequestDraft } from '@shared/request';
import { newRequest } from '@shared/request-defaults';
import { SANDBOX_ROUTES, withoutChange } from '@shared/sandbox/defaults';
import {
  changed,
  consumerIs,
  type Fault,
  listed,
  not,
  requestToken,
  type Subject,
  settings,
  tokenIs,
} from './faults';

interface Scenario {
  /** What setting it up does. */
  state: string;
  fault: Fault;
  /** How the request that shows it differs from the example. */
  auth?: Partial<OAuth1Auth>;
  /** It shows on the third leg, not under /api/. */
  exchanges?: boolean;
  /** It shows only the second time. */
  repeats?: boolean;
}

function midFlow(state: string, key: string, fields: Parameters<typeof requestToken>[1]): Scenario {
  const auth = { token: key, tokenSecret: '', verifier: 'a-guess' };
  return { state, fault: requestToken(key, fields), auth, exchanges: true };
}

export const SCENARIOS: Record<ProblemCode, Scenario> = {
  version_rejected: {
    state: 'Accept only versions 1.1 to 1.10.',
    fault: settings({ minVersion: '1.1', maxVersion: '1.10' }),
  },
  parameter_absent: {
    state: 'Require the parameter “account”.',
    fault: listed('requiredParameters', 'account'),
  },
  parameter_rejected: {
    state: 'Reject the parameter “limit”.',
    fault: listed('rejectedParameters', 'limit'),
  },
  timestamp_refused: { state: 'Skew the clock by an hour.', fault: settings({ clockSkewSeconds: 3600 }) },
  nonce_used: {
    state: 'Refuse a nonce even at a new time.',
    fault: settings({ strictNonces: true }),
    auth: { nonce: 'always-the-same' },
    repeats: true,
  },
  signature_method_rejected: {
    state: 'Stop accepting HMAC-SHA1.',
    fault: not(listed('signatureMethods', 'HMAC-SHA1')),
  },
  signature_invalid: { state: 'Change the consumer secret.', fault: changed('consumer', 'secret') },
  consumer_key_unknown: { state: 'Change the consumer key.', fault: changed('consumer', 'key') },
  consumer_key_rejected: { state: 'Block the consumer.', fault: consumerIs('blocked') },
  consumer_key_refused: { state: 'Throttle the consumer.', fault: consumerIs('throttled') },
  token_used: { state: 'Use up the token.', fault: tokenIs('used') },
  token_expired: { state: 'Expire the token.', fault: tokenIs('expired') },
  token_revoked: { state: 'Revoke the token.', fault: tokenIs('revoked') },
  token_rejected: { state: 'Change the token.', fault: changed('token', 'key') },
  verifier_invalid: midFlow('Add an allowed request token.', 'allowed-token', { verifier: '12345678' }),
  additional_authorization_required: {
    state: 'Make the token need more access.',
    fault: tokenIs('needs-authorization'),
  },
  permission_unknown: midFlow('Add an undecided request token.', 'undecided-token', { status: 'pending' }),
  permission_denied: midFlow('Add a denied request token.', 'denied-token', { status: 'denied' }),
  user_refused: { state: 'Let no user authorize.', fault: settings({ refuseUser: true }), exchanges: true },
};

export function problemsSetUp(subject: Subject | undefined): ProblemCode[] {
  return PROBLEM_CODES.filter((code) => subject && SCENARIOS[code].fault.holds(subject));
}

/** A request from a client that has not heard of any change to its credentials. */
export function provokingRequest(
  code: ProblemCode,
  origin: string,
  { config, consumer, token }: Subject,
): RequestDraft {
  const { exchanges, auth: differences } = SCENARIOS[code];
  const auth = {
    ...sandboxAuth(origin),
    consumerKey: withoutChange(consumer.key),
    consumerSecret: withoutChange(consumer.secret),
    token: withoutChange(token.key),
    tokenSecret: token.secret,
    sessionHandle: token.sessionHandle,
    dialect: config.settings.dialect,
    ...differences,
  };
  return exchanges
    ? newRequest({ method: 'POST', url: origin + SANDBOX_ROUTES.accessToken, auth })
    : { ...exampleRequest(origin), auth };
}
