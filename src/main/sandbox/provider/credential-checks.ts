import type { ProblemCode } from '@shared/problem';
import type { Consumer, Token } from '@shared/sandbox/config';
import { tokenStatusAt } from '@shared/sandbox/defaults';
import { type Call, parameterValue } from './call';
import { Refusal } from './refusal';

const TOKEN_PROBLEMS: Record<Exclude<Token['status'], 'active'>, [ProblemCode, advice: string]> = {
  pending: ['permission_unknown', 'The user has not yet allowed or denied access.'],
  denied: ['permission_denied', 'The user denied access.'],
  'needs-authorization': [
    'additional_authorization_required',
    'The user must grant more access. Authorize again, with this access token as the request token.',
  ],
  used: ['token_used', 'This token has already been exchanged for another.'],
  expired: ['token_expired', 'This token has expired.'],
  revoked: ['token_revoked', 'This token has been revoked.'],
};

export function findConsumer(call: Pick<Call, 'config' | 'parameters'>): Consumer | undefined {
  const key = parameterValue(call, 'oauth_consumer_key');
  return call.config.consumers.find((consumer) => consumer.key === key);
}

export function checkConsumer(call: Call): Consumer {
  const consumer = findConsumer(call);
  if (!consumer) throw new Refusal('consumer_key_unknown', 'No consumer has this key.');
  if (consumer.status === 'blocked') throw new Refusal('consumer_key_rejected', 'This consumer is blocked.');
  if (consumer.status === 'throttled') {
    throw new Refusal('consumer_key_refused', 'This consumer is throttled. Try again later.');
  }
  return consumer;
}

export function findToken(call: Pick<Call, 'config' | 'parameters'>): Token | undefined {
  const key = parameterValue(call, 'oauth_token');
  return call.config.tokens.find((token) => token.key === key);
}

export function checkToken(call: Call, consumer?: Consumer): Token {
  const token = findToken(call);
  if (token && (!consumer || token.consumerKey === consumer.key)) return token;
  throw new Refusal('token_rejected', 'This token was never issued to this consumer, or has been forgotten.');
}

/** Refuses a token that is neither active nor in one of the `tolerated` states. */
export function checkTokenStatus({ now }: Call, token: Token, ...tolerated: Token['status'][]): void {
  const status = tokenStatusAt(token, now);
  if (status !== 'active' && !tolerated.includes(status)) throw tokenProblem(status);
}

export function tokenProblem(status: keyof typeof TOKEN_PROBLEMS): Refusal {
  return new Refusal(...TOKEN_PROBLEMS[status]);
}

export function checkUser({ config }: Call): void {
  if (config.settings.refuseUser) {
    throw new Refusal('user_refused', 'This user cannot authorize anything for now. Try again later.');
  }
}
