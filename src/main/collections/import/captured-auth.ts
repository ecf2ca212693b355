import type { Auth, OAuth1Auth } from '@shared/request';
import { DIGESTS } from '@shared/signature-methods';
import type { Parameter } from '@shared/trace';
import { headerValue, type WireRequest, withoutHeader } from '@shared/wire';
import { readParameters } from '../../oauth/collect';
import { splitForm } from '../../oauth/form';
import { bytesToText, formDecode, percentDecode } from '../../oauth/percent';
import { hashBody } from '../../oauth/signature';
import { importOAuth1 } from './auth';
import type { Report } from './report';

const FIELDS = new Map<string, keyof OAuth1Auth>([
  ['oauth_consumer_key', 'consumerKey'],
  ['oauth_token', 'token'],
  ['oauth_signature_method', 'signatureMethod'],
  ['oauth_version', 'version'],
  ['oauth_callback', 'callback'],
  ['oauth_verifier', 'verifier'],
]);
const MADE_ON_SENDING = ['oauth_signature', 'oauth_nonce', 'oauth_timestamp', 'oauth_body_hash'];
const SCHEME_AND_USER = /^([a-z]+:\/\/)([^/?#]*)@/i;

/** Takes the credentials out of a request as it travelled, and gives them back as settings. */
export function separateAuth(request: WireRequest, report: Report): { request: WireRequest; auth: Auth } {
  const [, , userinfo] = SCHEME_AND_USER.exec(request.url) ?? [];
  const plain = { ...request, url: request.url.replace(SCHEME_AND_USER, '$1') };
  const signed = separateOAuth1(plain, report);
  const authorization = headerValue(request.headers, 'authorization');
  if (userinfo !== undefined) {
    if (!signed && authorization === undefined)
      return { request: plain, auth: basic(percentDecode(userinfo)) };
    report.warn('The user name and password in the URL were dropped: the request has other credentials.');
  }
  if (signed) return signed;
  const [, scheme = '', credentials = ''] = /^(basic|bearer) +(\S+)$/i.exec(authorization ?? '') ?? [];
  const bare = { ...plain, headers: withoutHeader(request.headers, 'authorization') };
  if (scheme.toLowerCase() === 'bearer')
    return { request: bare, auth: { kind: 'bearer', bearerToken: credentials } };
  const decoded = Buffer.from(credentials, 'base64').toString();
  const isExact = decoded.includes(':') && Buffer.from(decoded).toString('base64') === credentials;
  return isExact ? { request: bare, auth: basic(decoded) } : { request: plain, auth: { kind: 'none' } };
}

function basic(credentials: string): Auth {
  const [username = '', password = ''] = credentials.split(/:(.*)/s, 2);
  return { kind: 'basic', username, password };
}

function separateOAuth1(
  request: WireRequest,
  report: Report,
): { request: WireRequest; auth: Auth } | undefined {
  // A URL that starts with a variable is not absolute, and only its query matters here.
  const [base = '', query = ''] = request.url.split(/\?(.*)/s, 2);
  const carried = readParameters({ ...request, url: `http://host/?${query}` });
  // oauth_token alone, as on an authorization page, does not make a signed request.
  const placement = carried.find(
    ({ name }) => name === 'oauth_consumer_key' || name === 'oauth_signature',
  )?.source;
  if (!placement) return undefined;
  const isProtocol = (name: string, source: Parameter['source']) =>
    source === 'header' ||
    MADE_ON_SENDING.includes(name) ||
    (source === placement && name.startsWith('oauth_'));
  const protocol = carried.filter(({ name, source }) => isProtocol(name, source));
  const carries = (place: Parameter['source']) => protocol.some(({ source }) => source === place);
  const rest = (form: string, source: Parameter['source']) =>
    splitForm(form)
      .filter(([name]) => !isProtocol(formDecode(name), source))
      .map(([name, value]) => (value === null ? name : `${name}=${value}`))
      .join('&');
  const restOfQuery = rest(query, 'query');
  return {
    auth: importOAuth1({ placement, ...settingsFrom(protocol, report) }, report),
    request: {
      method: request.method,
      url: carries('query') ? base + (restOfQuery && `?${restOfQuery}`) : request.url,
      headers: carries('header') ? withoutHeader(request.headers, 'authorization') : request.headers,
      body: carries('body') ? Buffer.from(rest(bytesToText(request.body), 'body')) : request.body,
    },
  };
}

function settingsFrom(parameters: Parameter[], report: Report): Partial<OAuth1Auth> {
  const find = (wanted: string) => parameters.find(({ name }) => name === wanted);
  const settings: Partial<OAuth1Auth> = {
    extraParams: [],
    sendEmptyToken: find('oauth_token')?.value === '',
  };
  for (const { name, value, rawValue } of parameters) {
    const field = FIELDS.get(name);
    if (field) Object.assign(settings, { [field]: value });
    else if (name === 'realm') settings.realm = rawValue ?? '';
    else if (!MADE_ON_SENDING.includes(name)) settings.extraParams?.push({ name, value, enabled: true });
  }
  report.warn(
    'The captured signature, nonce and timestamp are stale, and were dropped. Every send makes fresh ones.',
  );

  const hash = find('oauth_body_hash')?.value;
  if (hash !== undefined)
    settings.bodyHash =
      DIGESTS.find((digest) => hashBody(new Uint8Array(), digest).length === hash.length) ?? 'auto';

  const [consumerSecret, tokenSecret] = find('oauth_signature')?.value.split('&') ?? [];
  if (settings.signatureMethod === 'PLAINTEXT' && consumerSecret !== undefined && tokenSecret !== undefined) {
    return {
      ...settings,
      consumerSecret: percentDecode(consumerSecret),
      tokenSecret: percentDecode(tokenSecret),
    };
  }
  return settings;
}
