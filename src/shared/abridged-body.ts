// The raw view of a request shows only the start of a long or binary body.
import type { SignedView } from './exchange';
import type { SignatureTrace } from './trace';
import { FORM_CONTENT_TYPE, mediaType, multipartBoundary, withoutHeader } from './wire';

const MARK = /\[[\d,]{1,15} (?:more )?bytes not shown\]$/;
const LONGEST_MARK = 40;

/** The start of a body, and a mark for the rest. */
export function abridged(start: string, bytesLeft: number): string {
  return `${start}[${bytesLeft.toLocaleString('en')} ${start ? 'more ' : ''}bytes not shown]`;
}

/** The mark that ends an abridged body; undefined for a whole one. */
export function abridgementOf(text: string): string | undefined {
  return MARK.exec(text.slice(-LONGEST_MARK))?.[0];
}

/** A sent request as text for Diagnose. Signed fields that the raw view leaves out come from the trace. */
export function captureOf(view: SignedView): string {
  const { method, url, headers, raw } = view;
  const shown = raw.slice(raw.indexOf('\r\n\r\n') + 4);
  const mark = abridgementOf(shown);
  const lines = (mark ? withoutHeader(headers, 'content-length') : headers).map((header) =>
    header.join(': '),
  );
  const body = (mark && signedBody(view, mark)) ?? shown;
  // The whole URL in the request line keeps the scheme.
  return [`${method} ${url} HTTP/1.1`, ...lines, '', body].join('\r\n');
}

function signedBody({ headers, trace }: SignedView, mark: string): string | undefined {
  if (!trace) return undefined;
  if (mediaType(headers) === FORM_CONTENT_TYPE) return signedForm(trace);
  const boundary = multipartBoundary(headers);
  const parts = fieldsOf(trace).map(
    ({ name, value }) =>
      `--${boundary}\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
  );
  return parts.length > 0 ? `${parts.join('')}--${boundary}--\r\n${mark}` : undefined;
}

const fieldsOf = ({ parameters }: SignatureTrace) => parameters.filter(({ source }) => source === 'body');

function signedForm(trace: SignatureTrace): string {
  const fields = fieldsOf(trace).sort((a, b) => a.id - b.id);
  const pieces = fields.map(({ rawName, rawValue }) =>
    rawValue === null ? rawName : `${rawName}=${rawValue}`,
  );
  if (fields.some(({ name }) => name === 'oauth_consumer_key')) {
    pieces.push(`oauth_signature=${encodeURIComponent(trace.signature)}`);
  }
  // White space at the end of pasted text is taken for an editor's.
  return pieces.join('&').replace(/\s/g, encodeURIComponent);
}
