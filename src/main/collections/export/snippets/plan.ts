import { randomUUID } from 'node:crypto';
import type { Auth, OAuth1Auth, Placement } from '@shared/request';
import type { Digest, SignatureMethod } from '@shared/signature-methods';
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
import { baseStringUri } from '../../../oauth/base-string';
import { RFC_5849 } from '../../../oauth/dialect';
import { percentDecode, percentEncode } from '../../../oauth/percent';
import { placeParameters } from '../../../oauth/placement';
import { protocolParameters } from '../../../oauth/protocol-parameters';
import { requireSignatureMethod } from '../../../oauth/sign';
import { splitUrl } from '../../../oauth/url';
import type { ResolvedRequest } from '../../../requests/context';
import { authSecrets } from '../../../secrets/redact';
import { replaceSecrets } from '../../../secrets/replace';
import { keyFrom } from '../../secrets/keys';
import { isText } from '../curl';

/** How a language spells the few expressions that a snippet is put together from. */
export interface Language {
  quote(text: string): string;
  concatenate(parts: string[]): string;
  environment(name: string): string;
  textToBytes(text: string): string;
  fromBase64(text: string): string;
  toBase64(text: string): string;
  nonce: string;
  timestamp: string;
  bodyHash(digest: Digest): string;
  /** A program that defines `encode`, for RFC 5849 §3.6, when it signs or `plan.encodes` is set. */
  render(plan: Plan): string;
}

/** A request in which every string is an expression of the language. */
export interface Plan {
  method: string;
  /** Without the query. */
  url: string;
  query: string;
  headers: Pair[];
  /** Bytes. */
  body: string;
  secure: boolean;
  verifyTls: boolean;
  encodes: boolean;
  signing: Signing | null;
}

export interface Signing {
  method: SignatureMethod;
  placement: Placement;
  parameters: Pair[];
  /** Null when the URL itself is signed. A Host header changes that. */
  baseUri: string | null;
  signsBody: boolean;
  /** The start of the Authorization header, up to the first parameter. */
  headerStart: string;
  /** The shared secrets as one key, or the path of the private key. */
  key: string;
  passphrase: string | null;
}

export interface Snippet {
  text: string;
  /** The environment variables that it reads. */
  variables: string[];
}

/** `unsigned` is the built form of `resolved.request`. */
export function writeSnippet(language: Language, resolved: ResolvedRequest, unsigned: WireRequest): Snippet {
  const { auth, settings } = resolved.request;
  const { text, standIn, environment, variables } = expressions(language);
  const request = withoutOwnAuthorization(unsigned, auth);
  const url = splitUrl(request.url);
  const isForm = mediaType(request.headers) === FORM_CONTENT_TYPE;
  const [hostName = '', port = null] = headerValue(request.headers, 'host')?.split(/:(?=\d+$)/) ?? [];
  const literal = {
    url: baseStringUri(url, RFC_5849),
    baseUri: hostName && baseStringUri({ ...url, host: hostName, port }, RFC_5849),
    query: url.query ?? '',
    headers: mergeRepeated(request.headers),
    body: isText(request.body) ? asBuffer(request.body).toString() : '',
    parameters: auth.kind === 'oauth1' ? parametersOf(auth, language, standIn) : [],
    realm: auth.kind === 'oauth1' ? auth.realm : '',
  };

  let encodes = false;
  const names = new Map<string, string>();
  const safe = replaceSecrets(
    literal,
    ({ path, value }) => {
      const [part = '', index] = path.split('.');
      const owner = (part === 'headers' || part === 'parameters') && literal[part][Number(index)]?.[0];
      // The variable holds the plain value wherever encoding it gives back what was there.
      const encoded =
        (part === 'query' || (part === 'body' && isForm)) && percentEncode(percentDecode(value)) === value;
      const plain = encoded ? percentDecode(value) : value;
      let name = names.get(plain);
      if (name === undefined) {
        const stem = part === 'parameters' && owner ? keyFrom(owner) : keyFrom('secret', owner || part);
        name = variables.has(stem) ? `${stem}_${names.size + 1}` : stem;
        names.set(plain, name);
      }
      encodes ||= encoded;
      return standIn(encoded ? `encode(${environment(name)})` : environment(name));
    },
    [...resolved.secrets, ...authSecrets(auth)],
  );
  const pairs = (list: Pair[]) => list.map(([name, value]): Pair => [text(name), text(value)]);

  const headers = pairs(safe.headers);
  const authorize = (scheme: string, credentials: string) =>
    headers.push([text('Authorization'), text(`${scheme} ${standIn(credentials)}`)]);
  if (auth.kind === 'bearer') authorize('Bearer', environment('BEARER_TOKEN'));
  if (auth.kind === 'basic') {
    const user = resolved.secrets.includes(auth.username)
      ? standIn(environment('BASIC_USERNAME'))
      : auth.username;
    authorize('Basic', language.toBase64(text(`${user}:${standIn(environment('BASIC_PASSWORD'))}`)));
  }

  function signingOf(oauth: OAuth1Auth): Signing {
    const method = requireSignatureMethod(oauth);
    const encodedSecret = (name: string) => standIn(`encode(${environment(name)})`);
    const sharedKey = () =>
      `${encodedSecret(method.accessor ? 'OAUTH_ACCESSOR_SECRET' : 'OAUTH_CONSUMER_SECRET')}&${oauth.tokenSecret && encodedSecret('OAUTH_TOKEN_SECRET')}`;
    const isRsa = method.family === 'rsa';
    return {
      method,
      placement: oauth.placement,
      parameters: pairs(safe.parameters),
      baseUri: safe.baseUri ? text(safe.baseUri) : null,
      signsBody: isForm,
      headerStart: text(`OAuth ${safe.realm && `realm="${safe.realm.replace(/["\\]/g, '\\$&')}", `}`),
      key: isRsa ? environment('OAUTH_PRIVATE_KEY') : text(sharedKey()),
      passphrase: isRsa && oauth.privateKeyPassphrase ? environment('OAUTH_PRIVATE_KEY_PASSPHRASE') : null,
    };
  }

  const plan: Plan = {
    method: text(request.method),
    url: text(safe.url),
    query: text(safe.query),
    headers,
    body: isText(request.body)
      ? language.textToBytes(text(safe.body))
      : language.fromBase64(text(asBuffer(request.body).toString('base64'))),
    secure: /^https$/i.test(url.scheme),
    verifyTls: settings.verifyTls,
    encodes,
    signing: auth.kind === 'oauth1' ? signingOf(auth) : null,
  };
  return { text: language.render(plan), variables: [...variables] };
}

/** Lets an expression stand inside a string until the string is itself made an expression. */
function expressions(language: Language) {
  const mark = `\uE000${randomUUID()}\uE000`;
  const codes: string[] = [];
  const variables = new Set<string>();
  return {
    variables,
    standIn: (code: string) => `${mark}${codes.push(code) - 1}${mark}`,
    environment(name: string): string {
      variables.add(name);
      return language.environment(name);
    },
    text(text: string): string {
      const parts = text
        .split(mark)
        .map((piece, index) => (index % 2 ? codes[+piece] : piece && language.quote(piece)));
      return language.concatenate(parts.flatMap((part) => part || [])) || language.quote('');
    },
  };
}

function parametersOf(auth: OAuth1Auth, language: Language, standIn: (code: string) => string): Pair[] {
  const method = requireSignatureMethod(auth);
  const stamp = { nonce: standIn(language.nonce), timestamp: standIn(language.timestamp) };
  const parameters = protocolParameters({ ...auth, bodyHash: 'off' }, method, new Uint8Array(), stamp);
  if (auth.bodyHash === 'off') return parameters;
  const digest = auth.bodyHash === 'auto' ? method.digest : auth.bodyHash;
  return [...parameters, ['oauth_body_hash', standIn(language.bodyHash(digest))]];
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
