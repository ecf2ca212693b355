import { multipartBoundary, type Pair, type WireRequest } from '@shared/wire';
import { bytesToText } from '../percent';

const FIELD_NAME = /;\s?name=(?:"([^"\r\n]*)"|([^;\s]+))/i;
const END_OF_HEADERS = /\r?\n\r?\n/;
const LONGEST_HEADERS = 4096;

/** The wanted fields of a `multipart/form-data` body; null for any other body. Others are never decoded. */
export function multipartFields(
  { headers, body }: WireRequest,
  wanted: (field: { name: string; isFile: boolean }) => boolean,
): Pair[] | null {
  const boundary = multipartBoundary(headers);
  if (!boundary) return null;

  const fields: Pair[] = [];
  for (const part of splitParts(Buffer.from(body.buffer, body.byteOffset, body.byteLength), boundary)) {
    const start = part.toString('latin1', 0, LONGEST_HEADERS);
    const gap = END_OF_HEADERS.exec(start);
    if (!gap) continue;
    const head = bytesToText(part.subarray(0, gap.index));
    const [, quotedName, bareName] = FIELD_NAME.exec(head) ?? [];
    const name = quotedName ?? bareName;
    if (name === undefined || !wanted({ name, isFile: /;\s?filename=/i.test(head) })) continue;
    fields.push([name, bytesToText(part.subarray(gap.index + gap[0].length)).replace(/\r?\n$/, '')]);
  }
  return fields;
}

function* splitParts(body: Buffer, boundary: string): Generator<Buffer> {
  const delimiter = `--${boundary}`;
  for (let start = body.indexOf(delimiter); start >= 0; ) {
    const end = body.indexOf(`\n${delimiter}`, start) + 1;
    if (end === 0) return;
    yield body.subarray(start + delimiter.length, end);
    start = end;
  }
}
