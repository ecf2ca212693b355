import { isUtf8 } from 'node:buffer';
import { abridged } from '@shared/abridged-body';
import { headerValue, type Pair, type WireRequest } from '@shared/wire';
import { splitUrl } from '../oauth/url';
import { asBuffer } from './bytes';

const DEFAULT_HEADERS: Pair[] = [
  ['User-Agent', 'OAuth-Workbench'],
  ['Accept', '*/*'],
  ['Accept-Encoding', 'gzip, deflate, br'],
  ['Connection', 'keep-alive'],
];
const COMPUTED_HEADER = /^(?:content-length|transfer-encoding)$/i;
const USUALLY_BODILESS = ['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE', 'CONNECT'];
const SHOWN_BODY_BYTES = 64 * 1024;

/** A request with every header that will be written, so that Node has none left to add. */
export interface FramedRequest extends WireRequest {
  /** The middle of the request line. */
  target: string;
}

/** Whether a header of this name is worked out from the body, whatever was typed. */
export function isComputedHeader(name: string): boolean {
  return COMPUTED_HEADER.test(name);
}

/** A proxy that forwards plain HTTP is given the whole URL as the target. */
export function frameRequest(request: WireRequest, forwardedByProxy = false): FramedRequest {
  const { method, url, body } = request;
  const own = request.headers.filter(([name]) => !isComputedHeader(name));
  const isMissing = ([name]: Pair) => headerValue(own, name) === undefined;
  const host: Pair = ['Host', new URL(url).host];
  const headers = [...[host].filter(isMissing), ...own, ...DEFAULT_HEADERS.filter(isMissing)];
  if (body.length > 0 || !USUALLY_BODILESS.includes(method)) {
    headers.push(['Content-Length', String(body.length)]);
  }
  const { path, query } = splitUrl(url);
  const localTarget = query === null ? path : `${path}?${query}`;
  return { method, url, headers, body, target: forwardedByProxy ? url : localTarget };
}

/** The bytes on the socket, as text. A long or binary body is abridged. */
export function formatRawRequest({ method, target, headers, body }: FramedRequest): string {
  const lines = headers.map(([name, value]) => `${name}: ${value}\r\n`);
  return `${method} ${target} HTTP/1.1\r\n${lines.join('')}\r\n${abridge(asBuffer(body))}`;
}

function abridge(body: Buffer): string {
  if (body.length <= SHOWN_BODY_BYTES && isUtf8(body)) return body.toString();
  const start = body.subarray(0, SHOWN_BODY_BYTES).toString();
  const [text = ''] = start.split(/[\0\uFFFD]/, 1);
  return abridged(text, body.length - Buffer.byteLength(text));
}
