import { randomInt } from 'node:crypto';
import type { Token } from '@shared/sandbox/config';
import type { Pair } from '@shared/wire';
import { consentPage, messagePage, verifierPage } from '../http/pages';
import { type Reply, redirectReply } from '../http/reply';
import { type Call, parameterValue } from './call';
import { callbackUrl, checkCallback } from './callback';
import { checkToken, checkTokenStatus, checkUser } from './credential-checks';
import { parametersAbsent, Refusal } from './refusal';

/** RFC 5849 §2.2. A GET asks the user; the page posts the answer back as `decision`. */
export function authorize(call: Call): Reply {
  const token = tokenToAuthorize(call);
  const callback = callbackFor(call, token);
  const decision = call.request.method === 'POST' ? parameterValue(call, 'decision') : undefined;
  const finish = (result: Pair, page: Reply) =>
    callback === 'oob' ? page : redirectReply(callbackUrl(callback, [['oauth_token', token.key], result]));

  if (decision === 'deny') {
    call.saveTokens({ ...token, status: 'denied', verifier: '' });
    const page = messagePage(200, 'Access denied', 'The application gets nothing. You can close this page.');
    return finish(['oauth_problem', 'permission_denied'], page);
  }
  if (decision === 'allow' || call.config.settings.autoApprove) {
    // Short enough to type, and kept so that reloading the page does not change it.
    const verifier = token.verifier || String(randomInt(10_000_000, 100_000_000));
    call.saveTokens({
      ...token,
      status: token.kind === 'request' ? 'active' : 'needs-authorization',
      verifier,
    });
    return finish(['oauth_verifier', verifier], verifierPage(verifier));
  }
  return consentPage(token, callback);
}

function tokenToAuthorize(call: Call): Token {
  const { checks } = call;
  checks.run('present', () => {
    if (!parameterValue(call, 'oauth_token')) {
      throw parametersAbsent(
        ['oauth_token'],
        'The address of this page needs the request token as oauth_token.',
      );
    }
  });
  checks.run('user', () => checkUser(call));
  const token = checks.run('token', () => checkToken(call));
  checks.run('tokenStatus', () => {
    if (token.kind === 'request') return checkTokenStatus(call, token, 'pending');
    checkTokenStatus(call, token, 'pending', 'denied', 'needs-authorization');
    if (token.status === 'active')
      throw new Refusal('token_rejected', 'This access token needs no authorization.');
  });
  return token;
}

/** A round of additional authorization has no first leg, so its callback comes with this request. */
function callbackFor(call: Call, token: Token): string {
  const offered = token.kind === 'access' && parameterValue(call, 'oauth_callback');
  return offered ? call.checks.run('callback', () => checkCallback(offered)) : token.callback;
}
