import { limitExceeded, type WorkbenchError } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import type { Omission, Parameter } from '@shared/trace';
import { FORM_CONTENT_TYPE, headerValues, mediaType, type WireRequest } from '@shared/wire';
import { parseAuthorizationHeader } from './authorization-header';
import { type Dialect, RFC_5849 } from './dialect';
import type { RawPair } from './form';
import { splitUrl, type UrlParts } from './url';

/** RFC 5849 §3.4.1.3.1. All that the query, the body and the Authorization header carry, signed or not. */
export function readParameters(
  request: WireRequest,
  dialect: Dialect = RFC_5849,
  { query }: UrlParts = splitUrl(request.url),
): Parameter[] {
  const parameters: Parameter[] = [];
  const add = (source: Parameter['source'], pairs: readonly RawPair[]) => {
    if (parameters.length + pairs.length > LIMITS.parameters) throw tooManyParameters();
    for (const pair of pairs) {
      const [rawName, rawValue] = pair;
      const [name, value] = dialect.decode(pair, source);
      const origin = source === 'header' || name.startsWith('oauth_') ? 'oauth' : source;
      parameters.push({ id: parameters.length, origin, source, name, value, rawName, rawValue });
    }
  };
  if (query !== null) add('query', dialect.splitQuery(query));
  add('body', dialect.splitBody(request) ?? []);
  for (const header of headerValues(request.headers, 'authorization')) {
    add('header', parseAuthorizationHeader(header));
  }
  return parameters;
}

export function collectParameters(
  request: WireRequest,
  dialect: Dialect,
  url: UrlParts,
): { parameters: Parameter[]; omissions: Omission[] } {
  const carried = readParameters(request, dialect, url);
  const parameters = dialect.select(carried);
  const isSigned = carried.map(() => false);
  for (const { id } of parameters) isSigned[id] = true;
  const omissions = carried.filter(({ id }) => !isSigned[id]).map(omittedParameter);
  if (request.body.length > 0 && !carried.some(({ source }) => source === 'body')) {
    omissions.push(omittedBody(mediaType(request.headers)));
  }
  return { parameters, omissions };
}

/** RFC 5849 §3.1 allows each protocol parameter once. These are the second and later copies. */
export function repeatedProtocolParameters(parameters: readonly Parameter[]): Parameter[] {
  const seen = new Set<string>();
  return parameters.filter(({ name }) => name.startsWith('oauth_') && seen.size === seen.add(name).size);
}

function omittedParameter({ name, source }: Parameter): Omission {
  if (name === 'oauth_signature') return { name, reason: 'A signature cannot cover itself.' };
  if (name === 'realm' && source === 'header') {
    return { name, reason: 'The realm travels in the Authorization header but is never signed.' };
  }
  return { name, reason: 'This provider’s dialect does not sign it.' };
}

function omittedBody(type: string): Omission {
  const reason =
    type === FORM_CONTENT_TYPE
      ? 'It holds no field that is signed.'
      : `Only ${FORM_CONTENT_TYPE} bodies are signed, and this one ${type ? `is ${type}` : 'has no Content-Type'}.`;
  return { name: 'The body', reason };
}

function tooManyParameters(): WorkbenchError {
  return limitExceeded(`The request has more than ${LIMITS.parameters} parameters.`);
}
