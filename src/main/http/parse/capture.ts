import { type CapturedRequest, tidyText } from './captured';
import { looksLikeCurl, parseCurl } from './curl';
import { parseHar } from './har';
import { parseRawRequest } from './raw-request';

/** Reads raw HTTP, cURL or HAR, whichever the text is. There is at least one request, or an error. */
export function parseCapture(pasted: string): CapturedRequest[] {
  const text = tidyText(pasted);
  if (/^\s*\{\s*"/.test(text)) return parseHar(text);
  return looksLikeCurl(text) ? parseCurl(text) : [parseRawRequest(text)];
}
