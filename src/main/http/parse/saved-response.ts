import { isUtf8 } from 'node:buffer';
import { WorkbenchError } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { decodeText } from '../../files/text';
import { decodeBody } from '../body-text';
import { unpackBody } from '../content-encoding';
import { isChunked, parseHeaders, STATUS_LINE, splitMessage, unchunk } from './message';
import { withoutEarlierResponses } from './raw-response';

const DECLARED_CHARSET = /\b(?:charset|encoding)=["']?[\w-]+/i;

/** The text of a response that was saved as it came: its body may be compressed, binary or in a legacy charset. */
export async function decodeSavedResponse(bytes: Buffer): Promise<string> {
  if (isUtf8(bytes)) return decodeText(bytes, 'The response');
  // Latin-1 has one character for each byte, so the head can be found without harming the body.
  const raw = bytes.toString('latin1');
  if (STATUS_LINE.test(raw)) return decodeMessage(withoutEarlierResponses(raw));
  // With no head to go by, a charset is believed when it is declared, and never guessed.
  const declared = DECLARED_CHARSET.exec(raw)?.[0];
  return declared ? decodeBody(bytes, [['Content-Type', declared]]) : decodeText(bytes, 'The response');
}

async function decodeMessage(raw: string): Promise<string> {
  const { head, rest } = splitMessage(raw);
  const headers = parseHeaders(head.slice(1));
  const framed = Buffer.from(rest, 'latin1');
  const { bytes, failure } = await unpackBody((isChunked(headers) && unchunk(framed)) || framed, headers);
  if (failure) throw new WorkbenchError(failure);
  const cutShort = bytes.length > LIMITS.responsePreviewBytes;
  const body = decodeBody(bytes.subarray(0, LIMITS.responsePreviewBytes), headers, cutShort);
  return `${decodeBody(Buffer.from(head.join('\r\n'), 'latin1'), [])}\r\n\r\n${body}`;
}
