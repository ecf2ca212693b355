import type { KeyObject } from 'node:crypto';
import { invalidInput } from '@shared/failure';
import type { Auth, OAuth1Auth } from '@shared/request';
import { headerValue, type WireRequest, withoutHeader } from '@shared/wire';
import type { Stamp } from '../oauth/protocol-parameters';
import { requireSignatureMethod, signRequest } from '../oauth/sign';
import { joinUrl, splitUrl } from '../oauth/url';
import type { AuthorizedRequest, ReadFile } from './context';
import { requireHeaderText } from './header-text';
import { loadPrivateKey } from './private-key';

/** Adds credentials to a built request: an OAuth signature, or a Basic or Bearer header. */
export async function authorizeRequest(
  request: WireRequest,
  auth: Auth,
  stamp: Stamp,
  readFile: ReadFile,
): Promise<AuthorizedRequest> {
  switch (auth.kind) {
    case 'oauth1': {
      if (auth.placement === 'header') requireHeaderText(auth.realm, 'The realm', 'auth.realm');
      const needsKey = requireSignatureMethod(auth).family === 'rsa';
      return signForHost(request, auth, stamp, needsKey ? await loadPrivateKey(auth, readFile) : undefined);
    }
    case 'basic':
      if (auth.username.includes(':')) {
        throw invalidInput('A Basic user name cannot hold a colon.', { field: 'auth.username' });
      }
      return withHeader(
        request,
        `Basic ${Buffer.from(`${auth.username}:${auth.password}`).toString('base64')}`,
      );
    case 'bearer':
      requireHeaderText(auth.bearerToken, 'The token', 'auth.bearerToken');
      return withHeader(request, `Bearer ${auth.bearerToken}`.trim());
    default:
      return { request, trace: null };
  }
}

/** A preview signs whatever there is so far; a request that is meant for a server must say who sends it. */
export function requireConsumerKey(auth: Auth): void {
  if (auth.kind !== 'oauth1' || auth.consumerKey) return;
  throw invalidInput('An OAuth request needs a consumer key.', {
    field: 'auth.consumerKey',
  });
}

function withHeader(request: WireRequest, authorization: string): AuthorizedRequest {
  const headers = withoutHeader(request.headers, 'authorization');
  return { request: { ...request, headers: [...headers, ['Authorization', authorization]] }, trace: null };
}

/** RFC 5849 §3.4.1.2: a Host header decides what is signed, while the URL still decides where to connect. */
function signForHost(
  request: WireRequest,
  auth: OAuth1Auth,
  stamp: Stamp,
  key?: KeyObject,
): AuthorizedRequest {
  const hostHeader = headerValue(request.headers, 'host');
  if (hostHeader === undefined) return signRequest(request, auth, stamp, key);
  const url = withAuthorityOf(`http://${hostHeader}`, request.url);
  const signed = signRequest({ ...request, url }, auth, stamp, key);
  return { ...signed, request: { ...signed.request, url: withAuthorityOf(request.url, signed.request.url) } };
}

function withAuthorityOf(source: string, url: string): string {
  const { host, port } = splitUrl(source);
  return joinUrl({ ...splitUrl(url), host, port });
}
