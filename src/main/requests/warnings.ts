import type { Warning } from '@shared/exchange';
import type { OAuth1Auth, RequestDraft } from '@shared/request';
import type { SignatureTrace } from '@shared/trace';
import { FORM_CONTENT_TYPE, mediaType, type WireRequest } from '@shared/wire';
import { asBuffer } from '../http/bytes';
import { isComputedHeader } from '../http/framing';
import { repeatedProtocolParameters } from '../oauth/collect';
import { quirkWarnings } from '../oauth/quirk-warnings';
import { splitUrl } from '../oauth/url';
import type { AuthorizedRequest } from './context';

interface Signed {
  draft: RequestDraft;
  auth: OAuth1Auth;
  request: WireRequest;
  trace: SignatureTrace;
}

const CREDENTIAL_LABELS = {
  consumerKey: 'consumer key',
  consumerSecret: 'consumer secret',
  token: 'token',
  tokenSecret: 'token secret',
  accessorSecret: 'accessor secret',
  verifier: 'verifier',
} as const;
type Credential = keyof typeof CREDENTIAL_LABELS;

const LINE_FEED = 0x0a;
const ESCAPE = /%[\da-f]{2}/i;

const warnIf = (applies: unknown, field: string, message: string): Warning[] =>
  applies ? [{ field, message }] : [];

/** What is legal, and is sent as asked, but tends to get a request rejected without a word as to why. */
export function findWarnings(draft: RequestDraft, { request, trace }: AuthorizedRequest): Warning[] {
  const { auth } = draft;
  const general = [...fragmentWarnings(draft), ...headerWarnings(draft)];
  if (auth.kind !== 'oauth1' || !trace) return general;
  const signed = { draft, auth, request, trace };
  const checks = [credentialWarnings, queryWarnings, bodyWarnings, protocolWarnings];
  return [...checks.flatMap((check) => check(signed)), ...quirkWarnings(request, auth), ...general];
}

function fragmentWarnings({ url }: RequestDraft): Warning[] {
  const { query, fragment } = splitUrl(url.trim());
  return warnIf(
    query !== null && fragment,
    'url',
    'Everything from the # on is neither sent nor signed. If it belongs to a value, write it as %23.',
  );
}

function headerWarnings({ headers, auth }: RequestDraft): Warning[] {
  return headers.flatMap((row, index) => {
    const name = row.name.trim();
    const field = `headers.${index}`;
    if (!row.enabled) return [];
    if (isComputedHeader(name)) {
      return [{ field, message: `This ${name} is not sent: the body’s length is worked out for you.` }];
    }
    if (name.toLowerCase() !== 'authorization') return [];
    if (auth.kind === 'none' || auth.kind === 'inherit') {
      return warnIf(
        /^\s*OAuth\s/i.test(row.value),
        field,
        'A hand-written OAuth header is sent as it is, so its nonce, timestamp and signature go stale.',
      );
    }
    const message =
      auth.kind === 'oauth1' && auth.placement !== 'header'
        ? 'This Authorization header is sent beside the OAuth parameters. A server may read it instead of them.'
        : 'This Authorization header is not sent: the one made from your credentials replaces it.';
    return [{ field, message }];
  });
}

function credentialWarnings({ auth, trace: { signatureMethod } }: Signed): Warning[] {
  const used: Credential[] = ['consumerKey', 'token', 'verifier'];
  const usesSecrets = signatureMethod.family !== 'rsa';
  if (usesSecrets) used.push(signatureMethod.accessor ? 'accessorSecret' : 'consumerSecret', 'tokenSecret');
  return [
    ...used.flatMap((name) => pasteWarnings(auth[name], CREDENTIAL_LABELS[name], `auth.${name}`)),
    ...warnIf(
      usesSecrets && auth.tokenSecret && !auth.token,
      'auth.tokenSecret',
      'There is a token secret but no token. The secret still goes into the key, where a server will not expect it.',
    ),
    ...warnIf(
      /^https?%3A/i.test(auth.callback),
      'auth.callback',
      'The callback is already percent-encoded, and will be encoded again. Enter it as a plain URL.',
    ),
  ];
}

function pasteWarnings(value: string, label: string, field: string): Warning[] {
  return [
    ...warnIf(
      value !== value.trim(),
      field,
      `The ${label} starts or ends with whitespace, which is signed too.`,
    ),
    ...warnIf(
      /\p{Cf}/u.test(value),
      field,
      `The ${label} holds an invisible character, which is signed too.`,
    ),
    ...warnIf(
      ESCAPE.test(value),
      field,
      `The ${label} looks percent-encoded, and will be encoded again. If it came from a token response, decode it.`,
    ),
  ];
}

function queryWarnings({ request }: Signed): Warning[] {
  const query = splitUrl(request.url).query ?? '';
  return [
    ...warnIf(
      query.includes('+'),
      'url',
      'A + in the query is signed as a space, and servers disagree about it. Write %2B for a plus, or %20 for a space.',
    ),
    ...warnIf(
      /%(?![\da-f]{2})/i.test(query),
      'url',
      'A % in the query starts no escape, and servers disagree about it. Write %25 for a percent sign.',
    ),
  ];
}

function bodyWarnings({ draft: { body }, auth, request }: Signed): Warning[] {
  const isForm = mediaType(request.headers) === FORM_CONTENT_TYPE;
  return [
    ...warnIf(
      isForm && /^\s*[{[<]/.test(asBuffer(request.body).toString('latin1', 0, 64)),
      'body',
      'The body looks like JSON or XML, but its Content-Type says that it is a form, so it is signed as one.',
    ),
    ...warnIf(
      isForm && request.body.at(-1) === LINE_FEED,
      'body',
      'The form ends with a line break, which is signed as part of its last value.',
    ),
    ...warnIf(
      isForm && asBuffer(request.body).toString('utf8', 0, 3) === '\ufeff',
      'body',
      'The form starts with a byte-order mark, which is signed as part of its first name.',
    ),
    ...warnIf(
      !isForm && body.kind === 'form',
      'body',
      'The Content-Type header says that this is not a form, so its fields are not signed.',
    ),
    ...warnIf(
      isForm && request.body.length > 0 && ['GET', 'HEAD'].includes(request.method),
      'body',
      `Many servers ignore the body of a ${request.method} request, and so miss parameters that were signed.`,
    ),
    ...warnIf(
      isForm && auth.bodyHash !== 'off',
      'auth.bodyHash',
      'The body hash extension forbids oauth_body_hash with a form body, whose fields are signed already.',
    ),
  ];
}

function protocolWarnings({ auth, request, trace }: Signed): Warning[] {
  const [repeated] = repeatedProtocolParameters(trace.parameters);
  const typed = trace.parameters.find(({ name }) => name === repeated?.name);
  return [
    ...warnIf(
      trace.signatureMethod.family === 'plaintext' && /^http:/i.test(request.url),
      'auth.signatureMethod',
      `${trace.signatureMethod.name} over http sends your secrets unencrypted. Use https.`,
    ),
    ...warnIf(
      typed,
      { query: 'url', body: 'body', header: 'auth.extraParams' }[typed?.source ?? 'query'],
      `${typed?.name} is sent twice, which servers refuse. Remove the copy that you typed.`,
    ),
    ...warnIf(
      !/^\d{0,11}$/.test(auth.timestamp),
      'auth.timestamp',
      'A timestamp is a whole number of seconds since 1970, not milliseconds or a date.',
    ),
    ...warnIf(
      auth.realm && auth.placement !== 'header',
      'auth.realm',
      'The realm is not sent: only the Authorization header has a place for it.',
    ),
  ];
}
