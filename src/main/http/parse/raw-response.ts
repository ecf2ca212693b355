import { headerValue, type TextResponse } from '@shared/wire';
import { acceptPaste } from './captured';
import { readTranscript } from './curl-verbose';
import { parseHeaders, readBody, STATUS_LINE, splitMessage, withoutPseudoHeaders } from './message';

// A body may start with "Error: …", so headers with no status line are known by these names alone.
const HEADERS_ONLY = /^(?::status|www-authenticate|content-type):/i;

/** Reads a raw HTTP response, the output of `curl -i` or `curl -v`, or a bare body. */
export function parseRawResponse(pasted: string): TextResponse {
  const whole = acceptPaste(pasted);
  const text = withoutEarlierResponses(readTranscript(whole)?.received ?? whole);
  const { head, rest } = splitMessage(text);
  const [firstLine = '', ...laterLines] = head;
  const statusInLine = STATUS_LINE.exec(firstLine)?.[1];
  if (statusInLine === undefined && !HEADERS_ONLY.test(firstLine)) {
    return { status: null, headers: [], body: readBody(text, []).toString() };
  }
  const headers = parseHeaders(statusInLine === undefined ? head : laterLines);
  return {
    status: Number(statusInLine ?? headerValue(headers, ':status')) || null,
    headers: withoutPseudoHeaders(headers),
    body: readBody(rest, headers).toString(),
  };
}

/** 100 Continue, a proxy's greeting and followed redirects each print a head with no body. */
export function withoutEarlierResponses(text: string): string {
  if (!STATUS_LINE.test(text.trimStart())) return text;
  let start = 0;
  for (const blank of text.matchAll(/\n[ \t\r]*\n(?:[ \t\r\n]*\n)?/g)) {
    const next = blank.index + blank[0].length;
    if (!STATUS_LINE.test(text.slice(next, next + 80).trimStart())) break;
    start = next;
  }
  return text.slice(start);
}
