import { toFailure } from '@shared/failure';
import type { Auth, RequestSettings } from '@shared/request';
import type { SignatureTrace } from '@shared/trace';
import { headerValue, type WireRequest } from '@shared/wire';
import type { RawResponse } from '../http/transport';
import { toWireUrl } from '../http/wire-url';
import { formDecode } from '../oauth/percent';
import { joinUrl, splitUrl } from '../oauth/url';

/** A request without its credentials, and the credentials that it may be given. */
export interface Leg {
  request: WireRequest;
  auth: Auth;
}

interface Redirection {
  /** Absent when the response is the last one. */
  next?: Leg;
  note?: string;
}

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
// Any other header may be an API key under a name of the provider's own.
const HARMLESS_HEADER = /^(?:accept(?:-\w+)?|content-type|range|user-agent)$/i;
const IF_TRUSTED = 'If you trust it, put it in the URL, or allow credentials to go to other origins.';

/** Decides whether a response leads on to another request, and what that request may carry. */
export function planRedirect(
  { request, auth }: Leg,
  trace: SignatureTrace | null,
  { status, headers }: RawResponse,
  settings: RequestSettings,
): Redirection {
  if (!REDIRECT_STATUSES.includes(status)) return {};
  const location = headerValue(headers, 'location');
  if (!location) return { note: 'This redirect has no Location header to follow.' };
  if (!settings.followRedirects) return { note: 'Not followed: this request does not follow redirects.' };

  let url: string;
  try {
    url = withoutEchoedSignature(resolveLocation(location, request.url), trace);
  } catch (error) {
    return { note: `Not followed. ${toFailure(error).message}` };
  }
  const becomesGet = status === 303 ? request.method !== 'HEAD' : status <= 302 && request.method === 'POST';
  const next = becomesGet ? asGet({ ...request, url }) : { ...request, url };
  const { origin } = new URL(url);
  if (origin === new URL(request.url).origin)
    return { next: { request: next, auth: forNextHop(auth, next) } };

  if (settings.trustRedirects) {
    const elsewhere = keepHeaders(next, (name) => name.toLowerCase() !== 'host');
    return { next: { request: elsewhere, auth: forNextHop(auth, next) } };
  }
  // A body may hold credentials too, as an xAuth login does.
  if (next.body.length > 0) {
    return { note: `Not followed: ${origin} is another origin, and would be sent the body. ${IF_TRUSTED}` };
  }
  return {
    next: { request: keepHeaders(next, (name) => HARMLESS_HEADER.test(name)), auth: { kind: 'none' } },
    note: `${origin} is another origin, so it was sent no credentials and none of your own headers. ${IF_TRUSTED}`,
  };
}

/** An absolute Location is kept as the server spelt it, since that spelling is what gets signed. */
function resolveLocation(location: string, base: string): string {
  const isAbsolute = /^[a-z][a-z\d+.-]*:\/\//i.test(location);
  return toWireUrl(isAbsolute || !URL.canParse(location, base) ? location : new URL(location, base).href);
}

/** A redirect often repeats the query, and with it the OAuth parameters that were placed there. */
function withoutEchoedSignature(url: string, trace: SignatureTrace | null): string {
  const parts = splitUrl(url);
  if (!trace || !parts.query?.includes('oauth_signature=')) return url;
  const sent = new Set(trace.parameters.filter(({ origin }) => origin === 'oauth').map(({ name }) => name));
  sent.add('oauth_signature');
  const kept = parts.query.split('&').filter((pair) => !sent.has(formDecode(pair.split('=', 1)[0] ?? '')));
  return joinUrl({ ...parts, query: kept.join('&') || null });
}

function asGet(request: WireRequest): WireRequest {
  return {
    ...keepHeaders(request, (name) => !/^content-/i.test(name)),
    method: 'GET',
    body: new Uint8Array(),
  };
}

function keepHeaders(request: WireRequest, keep: (name: string) => boolean): WireRequest {
  return { ...request, headers: request.headers.filter(([name]) => keep(name)) };
}

/** A pinned nonce was spent on the first hop, and a GET has no body for the parameters to go in. */
function forNextHop(auth: Auth, { method }: WireRequest): Auth {
  if (auth.kind !== 'oauth1') return auth;
  const placement = auth.placement === 'body' && method === 'GET' ? 'query' : auth.placement;
  return { ...auth, nonce: '', placement };
}
