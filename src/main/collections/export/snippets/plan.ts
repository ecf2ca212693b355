import type { Auth, OAuth1Auth, RequestDraft } from '@shared/request';
import {
  FORM_CONTENT_TYPE,
  headerValue,
  mediaType,
  type Pair,
  type WireRequest,
  withoutHeader,
} from '@shared/wire';
import { asBuffer } from '../../../http/bytes';
import { isComputedHeader } from '../../../http/framing';
import { formatAuthorizationHeader } from '../../../oauth/authorization-header';
import { baseStringUri } from '../../../oauth/base-string';
import { RFC_5849 } from '../../../oauth/dialect';
import { percentDecode, percentEncode } from '../../../oauth/percent';
import { placeParameters } from '../../../oauth/placement';
import { protocolParameters } from '../../../oauth/protocol-parameters';
import { requireSignatureMethod } from '../../../oauth/sign';
import { splitUrl } from '../../../oauth/url';
import { type FoundSecret, replaceSecrets } from '../../../secrets/replace';
import { keyFrom } from '../../secrets/keys';
import { isText } from '../curl';
import { Expressions } from './expressions';
import type { Language, Signing } from './language';

/** Every text of a request that could hold a secret. */
interface Texts {
  url: string;
  /** Empty unless a Host header changes what is signed. */
  baseUri: string;
  query: string;
  headers: Pair[];
  body: string;
  parameters: Pair[];
  realm: string;
  username: string;
}

/** `unsigned` is the built form of the draft. `variables` are those that the code reads from the environment. */
export function writeSnippet(
  language: Language,
  { auth, settings }: RequestDraft,
  unsigned: WireRequest,
  secrets: string[],
): { text: string; variables: string[] } {
  const code = new Expressions(language);
  const request = withoutOwnAuthorization(unsigned, auth);
  const isForm = mediaType(request.headers) === FORM_CONTENT_TYPE;
  const literal = textsOf(request, auth, code);
  const texts = replaceSecrets(literal, variableNamer(literal, isForm, code), secrets);
  const text = language.render({
    method: code.text(request.method),
    url: code.text(texts.url),
    query: code.text(texts.query),
    headers: code.pairs([...texts.headers, ...credentialHeaders(auth, texts, code)]),
    body: isText(request.body) ? language.textToBytes(code.text(texts.body)) : code.binary(texts.body),
    secure: /^https/i.test(request.url),
    verifyTls: settings.verifyTls,
    signing: auth.kind === 'oauth1' ? signingOf(auth, texts, isForm, code) : null,
    encodes: code.encodes,
  });
  return { text, variables: [...code.variables] };
}

function textsOf({ url, headers, body }: WireRequest, auth: Auth, code: Expressions): Texts {
  const parts = splitUrl(url);
  const [host = '', port = null] = headerValue(headers, 'host')?.split(/:(?=\d+$)/) ?? [];
  return {
    url: baseStringUri(parts, RFC_5849),
    baseUri: host && baseStringUri({ ...parts, host, port }, RFC_5849),
    query: parts.query ?? '',
    headers: mergeRepeated(headers),
    body: asBuffer(body).toString(isText(body) ? 'utf8' : 'latin1'),
    parameters: auth.kind === 'oauth1' ? parametersOf(auth, code) : [],
    realm: auth.kind === 'oauth1' ? auth.realm : '',
    username: auth.kind === 'basic' ? auth.username : '',
  };
}

/** Names each secret after the first place that it stands in. */
function variableNamer(texts: Texts, isForm: boolean, code: Expressions): (secret: FoundSecret) => string {
  const names = new Map<string, string>();
  return ({ path, value }) => {
    const [part = '', index] = path.split('.');
    const owner = (part === 'headers' || part === 'parameters') && texts[part][Number(index)]?.[0];
    const stem = part === 'parameters' && owner ? keyFrom(owner) : keyFrom('secret', owner || part);
    // The variable holds the plain value wherever encoding it gives back what was there.
    const inForm = part === 'query' || (part === 'body' && isForm);
    const encoded = inForm && percentEncode(percentDecode(value)) === value;
    const plain = encoded ? percentDecode(value) : value;
    const name = names.get(plain) ?? (code.variables.has(stem) ? `${stem}_${names.size + 1}` : stem);
    names.set(plain, name);
    return code.variable(name, encoded);
  };
}

function credentialHeaders({ kind }: Auth, { username }: Texts, code: Expressions): Pair[] {
  if (kind === 'bearer') return [['Authorization', `Bearer ${code.variable('BEARER_TOKEN')}`]];
  if (kind !== 'basic') return [];
  const credentials = code.language.toBase64(code.text(`${username}:${code.variable('BASIC_PASSWORD')}`));
  return [['Authorization', `Basic ${code.standIn(credentials)}`]];
}

function signingOf(auth: OAuth1Auth, texts: Texts, signsBody: boolean, code: Expressions): Signing {
  const method = requireSignatureMethod(auth);
  const isRsa = method.family === 'rsa';
  const keyParts = isRsa
    ? [code.variable('OAUTH_PRIVATE_KEY')]
    : [
        code.variable(method.accessor ? 'OAUTH_ACCESSOR_SECRET' : 'OAUTH_CONSUMER_SECRET', true),
        auth.tokenSecret && code.variable('OAUTH_TOKEN_SECRET', true),
      ];
  return {
    method,
    placement: auth.placement,
    parameters: code.pairs(texts.parameters),
    baseUri: texts.baseUri ? code.text(texts.baseUri) : null,
    signsBody,
    headerStart: code.text(formatAuthorizationHeader([], texts.realm) + (texts.realm && ', ')),
    key: code.text(keyParts.join('&')),
    passphrase:
      isRsa && auth.privateKeyPassphrase ? code.text(code.variable('OAUTH_PRIVATE_KEY_PASSPHRASE')) : null,
  };
}

function parametersOf(auth: OAuth1Auth, code: Expressions): Pair[] {
  const { nonce, timestamp, bodyHash } = code.language;
  const method = requireSignatureMethod(auth);
  const stamp = { nonce: code.standIn(nonce), timestamp: code.standIn(timestamp) };
  const parameters = protocolParameters({ ...auth, bodyHash: 'off' }, method, new Uint8Array(), stamp);
  if (auth.bodyHash === 'off') return parameters;
  const digest = auth.bodyHash === 'auto' ? method.digest : auth.bodyHash;
  return [...parameters, ['oauth_body_hash', code.standIn(bodyHash(digest))]];
}

/** Leaves room for the header that the snippet adds, and gives body placement its form type. */
function withoutOwnAuthorization(request: WireRequest, auth: Auth): WireRequest {
  if (auth.kind === 'none' || auth.kind === 'inherit') return request;
  if (auth.kind !== 'oauth1' || auth.placement === 'header') {
    return { ...request, headers: withoutHeader(request.headers, 'authorization') };
  }
  return { ...request, headers: placeParameters(request, [], auth.placement).headers };
}

/** The three languages keep headers by name (RFC 9110 §5.3). */
function mergeRepeated(headers: Pair[]): Pair[] {
  const merged = new Map<string, Pair>();
  for (const [name, value] of headers.filter((header) => !isComputedHeader(header[0]))) {
    const key = name.toLowerCase();
    const earlier = merged.get(key);
    merged.set(key, [name, earlier ? `${earlier[1]}${key === 'cookie' ? '; ' : ', '}${value}` : value]);
  }
  return [...merged.values()];
}
