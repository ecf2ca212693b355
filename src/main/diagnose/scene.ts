import type { DiagnoseInput, DiagnoseSecrets } from '@shared/diagnosis';
import { invalidInput, toFailure, WorkbenchError } from '@shared/failure';
import type { Problem } from '@shared/problem';
import { SELF_DESCRIBING_METHODS, SIGNATURE_METHODS, type SignatureMethod } from '@shared/signature-methods';
import type { Parameter } from '@shared/trace';
import { FORM_CONTENT_TYPE, type TextResponse, type WireRequest } from '@shared/wire';
import { acceptPaste } from '../http/parse/captured';
import { parseRawResponse } from '../http/parse/raw-response';
import { readParameters } from '../oauth/collect';
import { findNamedDialect, type NamedDialect } from '../oauth/dialects';
import { percentDecode } from '../oauth/percent';
import { parsePrivateKey, parsePublicKey } from '../oauth/rsa-key';
import { type Secrets, verifySignature } from '../oauth/signature';
import { joinUrl, splitUrl, type UrlParts } from '../oauth/url';
import { findProblem } from '../problems/find';
import { hasWholeBody, readCapture } from './read-capture';

/** All that is known of one rejected request. */
export interface Scene {
  request: WireRequest;
  url: UrlParts;
  schemeKnown: boolean;
  /** False when the body is abridged, or is in a file. */
  bodyKnown: boolean;
  /** Everything that the request carries, signed or not. */
  parameters: Parameter[];
  signature: Parameter;
  method: SignatureMethod;
  secrets: Secrets;
  /** Without them, only a logged base string can be looked into. */
  hasSecrets: boolean;
  /** The rules that count as right. */
  dialect: NamedDialect;
  response: TextResponse | undefined;
  problem: Problem | null;
  logged: { baseString: string; echoed: boolean }[];
  notes: string[];
}

export function readScene(input: DiagnoseInput): Scene {
  const dialect = findNamedDialect(input.dialect ?? '');
  const capture = blaming('request', () => readCapture(input.request));
  const { request, schemeKnown, notes } = capture;
  const bodyKnown = blaming('request', () => hasWholeBody(capture));
  const parameters = blaming('request', () => readParameters(request, dialect.rules));
  const signature = findSignature(parameters, request);
  const method = readMethod(carried({ parameters }, 'oauth_signature_method'));

  const { response: responseText = '', baseString: pasted = '' } = input;
  const response = responseText.trim()
    ? blaming('response', () => parseRawResponse(responseText))
    : capture.response;
  const problem = response ? findProblem(response) : null;
  const logged = problem?.serverBaseString ? [{ baseString: problem.serverBaseString, echoed: true }] : [];
  const fromLog = blaming('baseString', () => readBaseString(pasted));
  if (fromLog && fromLog !== logged[0]?.baseString) logged.push({ baseString: fromLog, echoed: false });

  const secrets = readSecrets(input.secrets, method);
  const lacking = lackingSecret(input.secrets, method);
  if (lacking && logged.length === 0) throw lacking;
  const url = splitUrl(request.url);
  return {
    request,
    url,
    schemeKnown,
    bodyKnown,
    parameters,
    signature,
    method,
    secrets,
    hasSecrets: !lacking,
    dialect,
    response,
    problem,
    logged,
    notes,
  };
}

/** The value of a parameter, wherever the request carries it. */
export function carried({ parameters }: Pick<Scene, 'parameters'>, name: string): string | undefined {
  return parameters.findLast((parameter) => parameter.name === name)?.value;
}

/** Whether signing this base string in the right way gives the captured signature. */
export function givesSignature(scene: Scene, baseString: string): boolean {
  const { signature, method, secrets, hasSecrets, dialect } = scene;
  return (
    hasSecrets &&
    method.family !== 'plaintext' &&
    verifySignature(signature.value, baseString, method, secrets, dialect.rules)
  );
}

export function otherScheme({ scheme }: UrlParts): string {
  return scheme.toLowerCase() === 'https' ? 'http' : 'https';
}

export function withOtherScheme(scene: Scene): Scene {
  const url = { ...scene.url, scheme: otherScheme(scene.url) };
  return { ...scene, url, request: { ...scene.request, url: joinUrl(url) } };
}

/** The last one is the newest: the header comes after the query and the body. */
function findSignature(parameters: Parameter[], { body }: WireRequest): Parameter {
  const signature = parameters.findLast(({ name }) => name === 'oauth_signature');
  if (signature) return signature;
  const hint = Buffer.from(body).includes('oauth_signature')
    ? `The body has one, but is read only if its Content-Type is ${FORM_CONTENT_TYPE}, or in the Flickr dialect.`
    : 'Paste the request as it was sent, with its Authorization header.';
  throw invalidInput('The request has no oauth_signature.', { field: 'request', hint });
}

function readMethod(declared: string | undefined): SignatureMethod {
  const field = 'request';
  if (!declared) throw invalidInput('The request has no oauth_signature_method.', { field });
  const loosely = (name: string) => name.toUpperCase().replace(/[-_ ]/g, '');
  const method = [...SIGNATURE_METHODS, ...SELF_DESCRIBING_METHODS].find(
    ({ name }) => loosely(name) === loosely(declared),
  );
  if (!method) throw invalidInput(`"${declared.slice(0, 40)}" is not a known signature method.`, { field });
  return method;
}

/** A log line may have a label, quotes, line wrapping or one more layer of encoding. */
function readBaseString(pasted: string): string {
  let text = acceptPaste(pasted).trim();
  if (!text) return '';
  if (!text.includes('&')) text = percentDecode(text);
  const start = text.search(/(?<![a-z])[a-z]{3,10}&(?:amp;)?https?(?::|%3A)/i);
  if (start < 0) {
    throw invalidInput('This is not a signature base string.', {
      hint: 'One starts like "GET&https%3A%2F%2F".',
    });
  }
  const quote = /["'`]/.exec(text.charAt(start - 1))?.[0];
  const end = quote ? text.lastIndexOf(quote) : -1;
  return text
    .slice(start, end > start ? end : undefined)
    .replaceAll('&amp;', '&')
    .replace(/[\r\n]\s*/g, '');
}

function readSecrets(given: DiagnoseSecrets, { family }: SignatureMethod): Secrets {
  const { consumerSecret = '', tokenSecret = '', accessorSecret = '', publicKey, passphrase } = given;
  const secrets = { consumerSecret, tokenSecret, accessorSecret };
  if (family !== 'rsa' || !publicKey) return secrets;
  const read = publicKey.includes('PRIVATE KEY') ? parsePrivateKey : parsePublicKey;
  return { ...secrets, rsaKey: blaming('publicKey', () => read(publicKey, passphrase)) };
}

function lackingSecret(
  given: DiagnoseSecrets,
  { name, family, accessor }: SignatureMethod,
): WorkbenchError | undefined {
  const needs = (field: keyof DiagnoseSecrets, what: string) =>
    invalidInput(`The request is signed with ${name}, so checking it needs the ${what}.`, { field });
  if (family === 'rsa') return given.publicKey ? undefined : needs('publicKey', 'public key or certificate');
  // An accessor secret may be empty, so none is the same as an empty one.
  return accessor || given.consumerSecret !== undefined
    ? undefined
    : needs('consumerSecret', 'consumer secret');
}

function blaming<T>(field: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new WorkbenchError({ ...toFailure(error), field }, { cause: error });
  }
}
