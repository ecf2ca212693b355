import { abridgementOf } from '@shared/abridged-body';
import { invalidInput } from '@shared/failure';
import { FORM_CONTENT_TYPE, mediaType, type Pair } from '@shared/wire';
import { parseCapture } from '../http/parse/capture';
import { acceptPaste, type CapturedRequest } from '../http/parse/captured';
import { bytesToText } from '../oauth/percent';

const URL_LINE = /^(?:(?:request )?url:\s*|([A-Z]+)\s+)?["'<]?(https?:\/\/[^\s"<>]+)[">]?$/i;
const HEADER_START = /^(?:Authorization:\s*)?(OAuth\s.*)$/i;
const HEADER_REST = /^(?:oauth_\w+|realm)=/;

/** Finds the signed request in whatever was pasted. Of several, a rejected one is preferred. */
export function readCapture(pasted: string): CapturedRequest {
  const text = acceptPaste(pasted);
  const loose = readUrlAndHeader(text);
  if (loose) return loose;

  const all = parseCapture(text);
  const signed = all.filter(mentionsSignature);
  const chosen = signed.find(({ response }) => (response?.status ?? 0) >= 400) ?? signed[0] ?? all[0];
  if (!chosen) throw invalidInput('There is no request in the text.');
  const notes = [...chosen.notes];
  if (all.length > 1)
    notes.push(`The text holds ${all.length} requests; this is number ${all.indexOf(chosen) + 1}.`);
  if (chosen.describedBody)
    notes.push('The body comes from a file, so it is missing here. Paste it in if it is a form.');
  return { ...chosen, notes };
}

/** Whether the text holds every byte of the body. Throws for part of a form, whose fields are all signed. */
export function hasWholeBody({ request: { headers, body }, describedBody }: CapturedRequest): boolean {
  if (!abridgementOf(bytesToText(body))) return describedBody === undefined;
  if (mediaType(headers) !== FORM_CONTENT_TYPE) return false;
  throw invalidInput('The form body is abridged, so its signature cannot be checked.', {
    hint: 'Paste all of it, or choose Diagnose on the response.',
  });
}

function mentionsSignature({ request: { url, headers, body } }: CapturedRequest): boolean {
  return [url, ...headers.flat(), bytesToText(body)].some((text) => text.includes('oauth_signature'));
}

/** A URL, an Authorization header or both, in either order and with nothing else. */
function readUrlAndHeader(text: string): CapturedRequest | undefined {
  let target: RegExpExecArray | undefined;
  let header: string | undefined;
  for (const line of text
    .split('\n')
    .map((each) => each.trim())
    .filter(Boolean)) {
    const asUrl = URL_LINE.exec(line);
    const asHeader = HEADER_START.exec(line)?.[1];
    if (asUrl && !target) target = asUrl;
    else if (asHeader && !header) header = asHeader;
    else if (header && HEADER_REST.test(line)) header += ` ${line}`;
    else return undefined;
  }
  const [line = '', method, quotedUrl] = target ?? [];
  if (!quotedUrl) {
    if (!header) return undefined;
    throw invalidInput('An Authorization header needs the URL that it was sent to.', {
      hint: 'Add a line such as "GET https://api.example.com/path?a=1".',
    });
  }
  const url = line.includes(`'${quotedUrl}`) ? quotedUrl.replace(/'$/, '') : quotedUrl;
  const headers: Pair[] = header ? [['Authorization', header]] : [];
  return {
    request: { method: method ?? 'GET', url, headers, body: new Uint8Array() },
    schemeKnown: true,
    notes: method
      ? []
      : ['The text names no method, so GET is assumed. Put another before the URL to change it.'],
  };
}
