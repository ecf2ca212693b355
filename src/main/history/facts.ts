// A request or response as labelled values, which is the form in which two are compared.
import type { Exchange, SignedView } from '@shared/exchange';
import type { SignatureTrace } from '@shared/trace';
import type { Pair } from '@shared/wire';
import { isOAuthHeader, parseAuthorizationHeader } from '../oauth/authorization-header';

/** These differ between any two sends, so that they do says nothing. */
const ALWAYS_NEW = new Set(['oauth_nonce', 'oauth_timestamp', 'oauth_signature']);
const DERIVED_HEADERS = new Set(['host', 'content-length', 'date']);

function keyFacts({ key, signatureMethod }: SignatureTrace): Pair[] {
  if (key.kind === 'rsa') return [['RSA key', key.fingerprint]];
  return [
    [signatureMethod.accessor ? 'accessor secret' : 'consumer secret', key.clientSecret],
    ['token secret', key.tokenSecret],
  ];
}

function signatureFacts(trace: SignatureTrace): Pair[] {
  const placement = trace.parameters.find(({ name }) => name === 'oauth_consumer_key')?.source ?? '';
  return [
    ...keyFacts(trace),
    ...trace.parameters
      .filter(({ name }) => !ALWAYS_NEW.has(name))
      .map(({ name, value }): Pair => [`parameter ${name}`, value]),
    ['place of the OAuth parameters', placement],
    ...trace.departures.map(({ note }): Pair => ['provider’s signing rule', note]),
  ];
}

function headerFacts(headers: readonly Pair[]): Pair[] {
  return headers.flatMap(([name, value]): Pair[] => {
    if (DERIVED_HEADERS.has(name.toLowerCase())) return [];
    if (name.toLowerCase() !== 'authorization' || !isOAuthHeader(value)) {
      return [[`header ${name.toLowerCase()}`, value]];
    }
    return parseAuthorizationHeader(value).filter(([field]) => field === 'realm');
  });
}

/** In order of how likely a difference is to get a request rejected. */
export function requestFacts({ method, url, headers, raw, trace }: SignedView): Pair[] {
  const [, body = ''] = /\r?\n\r?\n(.*)/s.exec(raw) ?? [];
  // What a signature covers is listed parameter by parameter instead.
  const isSignedBody = trace?.parameters.some(({ source }) => source === 'body');
  return [
    ['method', method],
    ['URL', trace ? url.replace(/\?.*/s, '') : url],
    ...(trace ? signatureFacts(trace) : []),
    ...headerFacts(headers),
    ...(body && !isSignedBody ? [['body', body] satisfies Pair] : []),
  ];
}

export function responseFacts({ hops, problem, failure }: Exchange): Pair[] {
  const response = hops.at(-1)?.response;
  return [
    ['status', response ? `${response.status} ${response.statusText}`.trim() : 'no response'],
    ['problem', problem?.code ?? failure?.message ?? 'none'],
    ...hops.slice(1).map(({ request }): Pair => ['redirected to', request.url]),
    ...headerFacts(response?.headers ?? []),
    ['body', response?.body ?? ''],
  ];
}

/** One value for each label, with repeats on lines of their own. */
export function byLabel(facts: readonly Pair[]): Map<string, string> {
  const values = new Map<string, string>();
  for (const [label, value] of facts) {
    values.set(label, values.has(label) ? `${values.get(label)}\n${value}` : value);
  }
  return values;
}
