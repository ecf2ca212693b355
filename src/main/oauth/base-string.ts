import type { BaseStringTrace, EncodedParameter, Parameter } from '@shared/trace';
import type { WireRequest } from '@shared/wire';
import { collectParameters } from './collect';
import { type Dialect, RFC_5849 } from './dialect';
import { splitUrl, type UrlParts } from './url';

/** RFC 5849 §3.4.1.2. */
export function baseStringUri(url: UrlParts, dialect: Dialect): string {
  return dialect.origin(url) + dialect.path(url);
}

/** RFC 5849 §3.4.1.3.2, step 1. */
export function encodeParameters(parameters: readonly Parameter[], dialect: Dialect): EncodedParameter[] {
  return parameters.map((parameter) => ({
    parameter,
    name: dialect.encodeName(parameter.name, parameter),
    value: dialect.encodeValue(parameter.value, parameter),
  }));
}

/** RFC 5849 §3.4.1.1. */
export function joinBaseString(
  method: string,
  baseUri: string,
  normalized: string,
  { encodePart }: Dialect,
): string {
  return `${encodePart(method, 'method')}&${encodePart(baseUri, 'uri')}&${encodePart(normalized, 'parameters')}`;
}

/** Derives the base string from a request as it is on the wire, the way a server does. */
export function traceBaseString(request: WireRequest, dialect: Dialect = RFC_5849): BaseStringTrace {
  const method = dialect.method(request.method);
  const url = splitUrl(request.url);
  const baseUri = baseStringUri(url, dialect);
  const { parameters, omissions } = collectParameters(request, dialect, url);
  const encoded = encodeParameters(parameters, dialect);
  const sorted = dialect.sort(encoded);
  const normalized = dialect.join(sorted);
  const baseString = joinBaseString(method, baseUri, normalized, dialect);
  return {
    url: request.url,
    method,
    baseUri,
    parameters,
    omissions,
    encoded,
    sorted,
    normalized,
    baseString,
  };
}
