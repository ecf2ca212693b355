import { randomBytes } from 'node:crypto';
import type { Token } from '@shared/sandbox/config';
import { newToken } from '@shared/sandbox/defaults';
import type { Pair } from '@shared/wire';
import { equalInConstantTime } from '../../oauth/signature';
import { formReply, jsonReply, type Reply } from '../http/reply';
import { type Call, isProtocolParameter, parametersNamed, parameterValue } from './call';
import { checkCallback } from './callback';
import { checkToken, checkTokenStatus, checkUser, tokenProblem } from './credential-checks';
import { parametersAbsent, parametersRejected, Refusal } from './refusal';
import { verify } from './verify';

const REQUEST_TOKEN_SECONDS = 15 * 60;

/** Twenty-four letters and digits, which the strictest clients accept. */
const randomKey = () => randomBytes(12).toString('hex');

/** Any path under /api/. Without a token it is a two-legged request. */
export function protectedResource(call: Call): Reply {
  const { requiredParameters, rejectedParameters } = call.config.settings;
  const { token, signed } = verify(call, {
    required: requiredParameters,
    unwelcome: [...rejectedParameters, 'oauth_accessor_secret'],
    asksForToken: false,
  });
  if (token) {
    call.checks.run('tokenStatus', () => {
      if (token.kind === 'request') {
        throw new Refusal(
          'token_rejected',
          'This is a request token. Exchange it for an access token first.',
        );
      }
      checkTokenStatus(call, token);
    });
  }
  const parameters = signed.filter((parameter) => !isProtocolParameter(parameter));
  return jsonReply({ parameters: parameters.map(({ name, value }) => [name, value]) });
}

/** RFC 5849 §2.1. */
export function requestToken(call: Call): Reply {
  const { consumer } = verify(call, {
    required: ['oauth_callback'],
    // An empty token is allowed, and some clients always send one.
    unwelcome: parameterValue(call, 'oauth_token') ? ['oauth_token'] : [],
    asksForToken: true,
  });
  const token = issue({
    kind: 'request',
    status: 'pending',
    consumerKey: consumer.key,
    expiresAt: call.now + REQUEST_TOKEN_SECONDS,
    callback: call.checks.run('callback', () => checkCallback(parameterValue(call, 'oauth_callback') ?? '')),
    accessorSecret: parameterValue(call, 'oauth_accessor_secret') ?? null,
  });
  call.saveTokens(token);
  return formReply([...credentials(token), ['oauth_callback_confirmed', 'true']]);
}

/** RFC 5849 §2.3, and renewal by session handle. */
export function accessToken(call: Call): Reply {
  const { token: verified, consumer } = verify(call, {
    required: ['oauth_token'],
    unwelcome: ['oauth_accessor_secret'],
    asksForToken: true,
  });
  const spent = verified ?? checkToken(call, consumer);
  call.checks.run('user', () => checkUser(call));
  const handle = parameterValue(call, 'oauth_session_handle');
  if (handle && !parameterValue(call, 'oauth_verifier')) checkRenewal(call, spent, handle);
  else checkAuthorized(call, spent);

  const { tokenLifetimeSeconds, sessionHandles } = call.config.settings;
  const token = issue({
    consumerKey: spent.consumerKey,
    expiresAt: tokenLifetimeSeconds ? call.now + tokenLifetimeSeconds : null,
    sessionHandle: sessionHandles ? spent.sessionHandle || randomKey() : '',
    accessorSecret: spent.accessorSecret,
  });
  call.saveTokens({ ...spent, status: 'used' }, token);
  const fields = credentials(token);
  if (token.sessionHandle) fields.push(['oauth_session_handle', token.sessionHandle]);
  if (tokenLifetimeSeconds) fields.push(['oauth_expires_in', String(tokenLifetimeSeconds)]);
  return formReply(fields);
}

function checkRenewal(call: Call, token: Token, handle: string): void {
  call.checks.run('tokenStatus', () => checkTokenStatus(call, token, 'expired'));
  call.checks.run('sessionHandle', () => {
    const { sessionHandles } = call.config.settings;
    if (sessionHandles && equalInConstantTime(handle, token.sessionHandle)) return;
    throw parametersRejected(
      parametersNamed(call, 'oauth_session_handle'),
      sessionHandles
        ? 'This is not the session handle of this token.'
        : 'This provider does not renew tokens.',
    );
  });
}

function checkAuthorized(call: Call, token: Token): void {
  call.checks.run('tokenStatus', () => {
    checkTokenStatus(call, token, 'needs-authorization');
    if (token.status === 'needs-authorization' && !token.verifier) throw tokenProblem('pending');
    if (token.status === 'active' && token.kind === 'access') {
      throw new Refusal(
        'token_rejected',
        'This is already an access token. To renew it, send its session handle.',
      );
    }
  });
  call.checks.run('verifier', () => {
    const verifier = parameterValue(call, 'oauth_verifier');
    if (!verifier) throw parametersAbsent(['oauth_verifier'], 'Send the verifier that authorization gave.');
    if (!equalInConstantTime(verifier, token.verifier)) {
      throw new Refusal('verifier_invalid', 'This is not the verifier that authorization gave.');
    }
  });
}

function issue(fields: Partial<Token>): Token {
  return newToken({ key: randomKey(), secret: randomKey(), issued: true, ...fields });
}

function credentials({ key, secret }: Token): Pair[] {
  return [
    ['oauth_token', key],
    ['oauth_token_secret', secret],
  ];
}
