import { isUtf8 } from 'node:buffer';
import { STATUS_CODES } from 'node:http';
import type { LogCapture, LogDetail, LogLine } from '@shared/sandbox/log';
import { mediaType, type Pair, type WireRequest, withoutHeader } from '@shared/wire';
import { shortened } from '@shared/words';
import { traceBaseString } from '../../oauth/base-string';
import { findNamedDialect } from '../../oauth/dialects';
import { bytesToText } from '../../oauth/percent';
import { findDepartures } from '../../oauth/providers/departures';
import type { Reply } from '../http/reply';
import { parameterValue } from '../provider/call';
import { findConsumer, findToken } from '../provider/credential-checks';
import { secretsOf } from '../provider/signature-checks';
import type { Visit } from '../server';
import { mask } from './mask';

const MAX_LINE_TEXT = 500;
/** Longer text is left out whole: a cut could fall inside a secret, which then would not be recognised. */
const MAX_SHOWN_TEXT = 256 * 1024;
const MAX_SHOWN_PARAMETERS = 500;

export function summarize(visit: Visit): Omit<LogLine, 'id'> {
  const { at, request, reply, problem } = visit;
  const { target, reason } = mask({ target: request ? targetOf(request) : '', reason: visit.reason }, visit);
  return {
    at,
    method: request?.method ?? '',
    target: shortened(target, MAX_LINE_TEXT),
    status: reply.status,
    problem,
    reason: shortened(reason, MAX_LINE_TEXT),
  };
}

export function describe(visit: Visit): LogDetail {
  const { request, reply, checks } = visit;
  const isPage = mediaType(reply.headers) === 'text/html';
  const replyBody = isPage ? '(A page for the user.)' : shownBody(Buffer.from(reply.body));
  const texts = {
    request: request ? rawRequest(request, targetOf(request), shownBody(request.body)) : '',
    response: rawResponse({ ...reply, body: replyBody }),
  };
  return { checks, ...mask({ ...texts, trace: traceOf(visit) }, visit) };
}

/** The server's base string when the signature did not match it; otherwise empty. */
export function mismatchedBaseString(visit: Visit): string {
  const mismatched = visit.checks.some(({ id, passed }) => id === 'signature' && !passed);
  return mismatched ? mask(traceOf(visit)?.baseString ?? '', visit) : '';
}

/** The one description that is not masked. */
export function capture(visit: Visit): LogCapture {
  const { request, reply, config } = visit;
  const consumer = findConsumer(visit);
  return {
    request: request ? rawRequest(request, request.url, bytesToText(request.body)) : '',
    response: rawResponse(reply),
    secrets: consumer ? { ...secretsOf(consumer, findToken(visit)), publicKey: consumer.publicKey } : {},
    dialect: config.settings.dialect,
  };
}

/** The same pure steps that verified it, run again so that the log need not hold every intermediate value. */
function traceOf(visit: Visit): LogDetail['trace'] {
  const { request, parameters, config } = visit;
  if (!request || parameterValue(visit, 'oauth_signature') === undefined) return null;
  if (parameters.length > MAX_SHOWN_PARAMETERS) return null;
  const dialect = findNamedDialect(config.settings.dialect);
  const trace = traceBaseString(request, dialect.rules);
  if (trace.baseString.length > MAX_SHOWN_TEXT) return null;
  return { ...trace, departures: findDepartures(request, dialect) };
}

function shownBody(body: Uint8Array): string {
  return body.length <= MAX_SHOWN_TEXT && isUtf8(body)
    ? bytesToText(body)
    : `(${body.length} bytes, not shown.)`;
}

function targetOf({ url }: WireRequest): string {
  return url.replace(/^https?:\/\/[^/?#]*/i, '');
}

function rawRequest({ method, headers }: WireRequest, target: string, body: string): string {
  // The body is no longer in chunks.
  return rawMessage(`${method} ${target} HTTP/1.1`, withoutHeader(headers, 'transfer-encoding'), body);
}

function rawResponse({ status, headers, body }: Reply): string {
  return rawMessage(`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, headers, body);
}

function rawMessage(firstLine: string, headers: Pair[], body: string): string {
  return [firstLine, ...headers.map((header) => header.join(': ')), '', body].join('\r\n');
}
