import { randomUUID } from 'node:crypto';
import { extname, win32 } from 'node:path';
import { limitExceeded } from '@shared/failure';
import { inMiB, LIMITS } from '@shared/limits';
import type { Body, MultipartPart } from '@shared/request';
import { FORM_CONTENT_TYPE } from '@shared/wire';
import { asBuffer } from '../http/bytes';
import { recentResults } from '../http/recent';
import { formatForm } from '../oauth/form';
import type { ReadFile } from './context';
import { requireHeaderText } from './header-text';
import { readFieldFile } from './read-field-file';

interface EncodedBody {
  bytes: Uint8Array;
  /** Undefined when there is no body. */
  contentType?: string;
}

const TEXT_TYPES = { json: 'application/json', xml: 'application/xml', text: 'text/plain; charset=utf-8' };
const FILE_TYPES: Record<string, string> = {
  '.csv': 'text/csv',
  '.gif': 'image/gif',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.json': 'application/json',
  '.mp4': 'video/mp4',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.txt': 'text/plain',
  '.webp': 'image/webp',
  '.xml': 'application/xml',
  '.zip': 'application/zip',
};
// Fixed, so that the same parts give the same bytes and the same body hash.
const USUAL_BOUNDARY = 'OAuthWorkbenchBoundary4kT9vQ2xLm7c';

const multipartBodies = recentResults<EncodedBody>();

/** `typedType` is the Content-Type among the request's own headers, which wins over the body's usual one. */
export async function encodeBody(body: Body, readFile: ReadFile, typedType?: string): Promise<EncodedBody> {
  const typed = (bytes: Uint8Array, usualType?: string) => {
    requireWithinLimit(bytes.length);
    return { bytes, contentType: typedType ?? usualType };
  };
  switch (body.kind) {
    case 'none':
      return typed(new Uint8Array());
    case 'form': {
      const fields = body.fields.filter(isSent);
      return typed(
        Buffer.from(formatForm(fields.map(({ name, value }) => [name, value]))),
        FORM_CONTENT_TYPE,
      );
    }
    case 'file':
      return typed(await readFieldFile(readFile, body.path, 'body'), fileType(body.path));
    case 'multipart':
      return encodeMultipart(body.parts.filter(isSent), readFile, typedType);
    default:
      return typed(Buffer.from(body.text), TEXT_TYPES[body.kind]);
  }
}

function isSent({ enabled, name, value }: { enabled: boolean; name: string; value: string }): boolean {
  return enabled && (name !== '' || value !== '');
}

/** RFC 7578. */
async function encodeMultipart(
  parts: MultipartPart[],
  readFile: ReadFile,
  typedType = '',
): Promise<EncodedBody> {
  const contents: (string | Uint8Array)[] = [];
  let size = 0;
  for (const { isFile, value } of parts) {
    const content = isFile ? await readFieldFile(readFile, value, 'body') : value;
    size += Buffer.byteLength(content);
    requireWithinLimit(size);
    contents.push(content);
  }
  const heads = parts.map(partHead);
  // One slot: each edit would otherwise keep another copy of the files.
  return multipartBodies('last', [typedType, JSON.stringify(heads), ...contents], () => {
    const buffers = contents.map((content) =>
      typeof content === 'string' ? Buffer.from(content) : asBuffer(content),
    );
    const typedBoundary = /boundary="?([^";]+)/i.exec(typedType)?.[1];
    const collides = buffers.some((buffer) => buffer.includes(USUAL_BOUNDARY));
    const boundary = typedBoundary ?? (collides ? randomUUID() : USUAL_BOUNDARY);
    const pieces = buffers.flatMap((buffer, index) => [
      Buffer.from(`--${boundary}\r\n${heads[index]}\r\n`),
      buffer,
      Buffer.from('\r\n'),
    ]);
    return {
      bytes: Buffer.concat([...pieces, Buffer.from(`--${boundary}--\r\n`)]),
      contentType: typedBoundary ? typedType : `${typedType || 'multipart/form-data'}; boundary=${boundary}`,
    };
  });
}

function partHead({ name, value, isFile, contentType }: MultipartPart): string {
  const quote = (text: string) => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  // The Windows rules split at either kind of slash, so a shared collection sends the same name everywhere.
  const filename = isFile ? `; filename=${quote(win32.basename(value))}` : '';
  const type = contentType || (isFile ? fileType(value) : '');
  requireHeaderText(type, `The content type of the part "${name}"`, 'body');
  return `Content-Disposition: form-data; name=${quote(name)}${filename}\r\n${type && `Content-Type: ${type}\r\n`}`;
}

function fileType(path: string): string {
  return FILE_TYPES[extname(path).toLowerCase()] ?? 'application/octet-stream';
}

function requireWithinLimit(size: number): void {
  if (size <= LIMITS.requestBodyBytes) return;
  throw limitExceeded(`The body is larger than the limit of ${inMiB(LIMITS.requestBodyBytes)}.`, {
    field: 'body',
  });
}
