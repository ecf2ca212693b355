import { invalidInput } from '@shared/failure';
import { headerValue, type Pair } from '@shared/wire';
import { shortened } from '@shared/words';
import { acceptPaste, type CapturedRequest } from './captured';
import { readTranscript } from './curl-verbose';
import { declaredLength, parseHeaders, readBody, splitMessage, withoutPseudoHeaders } from './message';
import { parseRawResponse } from './raw-response';

const REQUEST_LINE = /^([A-Za-z-]+)[ \t]+((?:\/|https?:\/\/).*)$/is;
const VERSION = /[ \t]HTTP\/\d(?:\.\d)?$/i;
const PSEUDO_HEADER = /^:(?:method|authority|path|scheme):/i;
const RESPONSE_START = /^HTTP\/\d(?:\.\d)? \d{3}\b/m;
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])(?::|$)/i;

export function looksLikeRawRequest(text: string): boolean {
  const [firstLine = ''] = splitMessage(readTranscript(text)?.sent ?? text).head;
  return REQUEST_LINE.test(firstLine) || PSEUDO_HEADER.test(firstLine) || firstLine.startsWith('CONNECT ');
}

/** Reads a request as a proxy, a log, browser tools or `curl -v` print it. */
export function parseRawRequest(pasted: string): CapturedRequest {
  const text = acceptPaste(pasted);
  const transcript = readTranscript(text);
  let { head, rest } = splitMessage(transcript?.sent ?? text);
  // Through a proxy, the request proper comes after the one that opens the tunnel.
  if (head[0]?.startsWith('CONNECT ')) ({ head, rest } = splitMessage(rest));

  const { method, target, headers } = parseHead(head);
  const notes: string[] = [];
  if (transcript && looksLikeRawRequest(rest)) {
    notes.push('The transcript holds more than one request; the first was read.');
    rest = '';
  }
  const responseStart = rest.search(RESPONSE_START);
  const answer = responseStart < 0 ? transcript?.received : rest.slice(responseStart);
  const body = readBody(responseStart < 0 ? rest : rest.slice(0, responseStart), headers);
  const length = declaredLength(headers);
  if (length !== undefined && length !== body.length) {
    notes.push(`Content-Length is ${length}, but the text holds ${body.length} bytes of body.`);
  }

  const { url, schemeKnown } = locate(target, headers, headerValue(headers, ':scheme') ?? transcript?.scheme);
  return {
    request: { method, url, headers: withoutPseudoHeaders(headers), body },
    schemeKnown,
    notes,
    ...(answer && { response: parseRawResponse(answer) }),
  };
}

function parseHead(head: string[]): { method: string; target: string; headers: Pair[] } {
  const [firstLine = '', ...laterLines] = head;
  if (PSEUDO_HEADER.test(firstLine)) {
    const headers = parseHeaders(head);
    const [method, target] = [headerValue(headers, ':method'), headerValue(headers, ':path')];
    if (!method || !target) throw invalidInput('An HTTP/2 request needs both :method and :path.');
    return { method, target, headers };
  }
  const [, method, target] = REQUEST_LINE.exec(firstLine) ?? [];
  if (!method || !target) {
    const cause = firstLine ? `"${shortened(firstLine, 40)}" is not a request line.` : 'There is no request.';
    throw invalidInput(cause, { hint: 'A request starts like "GET /path HTTP/1.1".' });
  }
  return { method, target: target.replace(VERSION, '').trimEnd(), headers: parseHeaders(laterLines) };
}

function locate(target: string, headers: Pair[], scheme: string | undefined) {
  if (/^https?:\/\//i.test(target)) return { url: target, schemeKnown: true };
  const host = headerValue(headers, ':authority') ?? headerValue(headers, 'host');
  if (!host) {
    throw invalidInput('The request has no Host header, so its URL is unknown.', {
      hint: 'Add one, or put the whole URL in the request line.',
    });
  }
  return { url: `${scheme ?? likelyScheme(host, headers)}://${host}${target}`, schemeKnown: Boolean(scheme) };
}

function likelyScheme(host: string, headers: Pair[]): string {
  const forwarded = headerValue(headers, 'x-forwarded-proto')?.toLowerCase();
  if (forwarded === 'http' || forwarded === 'https') return forwarded;
  if (/:8?443$/.test(host)) return 'https';
  return /:(?:80|8000|8080)$/.test(host) || LOOPBACK.test(host) ? 'http' : 'https';
}
