import type { IncomingMessage } from 'node:http';
import { FORM_CONTENT_TYPE, mediaType, type Pair, type WireRequest } from '@shared/wire';
import { bytesToText } from '../../oauth/percent';
import { HttpError } from './reply';

const MIB = 1024 * 1024;
export const MAX_BODY_BYTES = 8 * MIB;
/** A form is decoded, encoded twice and perhaps echoed, all while the window waits. */
export const MAX_FORM_BYTES = MIB;
const HOST = /^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d{1,5})?$/i;

/** Node hands over the request line and headers with one character for each byte. */
const fromLatin1 = (text: string) => bytesToText(Buffer.from(text, 'latin1'));

/** The request as the client addressed it, since that is what the client signed. */
export async function receive(message: IncomingMessage): Promise<WireRequest> {
  const raw = message.rawHeaders;
  const headers = raw.flatMap((name, index): Pair[] =>
    index % 2 ? [] : [[name, fromLatin1(raw[index + 1] ?? '')]],
  );
  const maxBytes = mediaType(headers) === FORM_CONTENT_TYPE ? MAX_FORM_BYTES : MAX_BODY_BYTES;
  return {
    method: message.method ?? '',
    url: absoluteUrl(message),
    headers,
    body: await readBody(message, maxBytes),
  };
}

function absoluteUrl({ url = '', headers: { host = '' } }: IncomingMessage): string {
  const target = fromLatin1(url);
  if (/^https?:\/\//i.test(target)) return target;
  if (!target.startsWith('/')) throw new HttpError(400, 'The request target is not a path.');
  if (!HOST.test(host)) throw new HttpError(400, 'The Host header is missing or malformed.');
  return `http://${host}${target}`;
}

/** Never settles for a body that breaks off: the listener answers that, if anyone is left to answer. */
function readBody(message: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    // The rest is still read and dropped: closing now would reset the connection before the client saw why.
    const refuse = () => {
      message.off('data', collect).resume();
      chunks.length = 0;
      reject(new HttpError(413, `The body is larger than ${maxBytes / MIB} MiB.`));
    };
    const collect = (chunk: Buffer) => {
      chunks.push(chunk);
      size += chunk.length;
      if (size > maxBytes) refuse();
    };
    message.on('data', collect);
    message.on('end', () => resolve(Buffer.concat(chunks)));
    if (Number(message.headers['content-length']) > maxBytes) refuse();
  });
}
