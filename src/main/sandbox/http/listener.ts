import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { WorkbenchError } from '@shared/failure';
import type { Pair } from '@shared/wire';
import { errorCode } from '../../files/disk';
import { HttpError, type Reply } from './reply';

const LOOPBACK = '127.0.0.1';
const MAX_HEADER_KIB = 64;
const REQUEST_TIMEOUT_MS = 30_000;
const LINGER_MS = 2000;

/** Whatever a reply quotes from a request, a browser runs none of it. */
const GUARDS: Pair[] = [
  ['Cache-Control', 'no-store'],
  ['Content-Security-Policy', "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'"],
  ['Referrer-Policy', 'no-referrer'],
  ['X-Content-Type-Options', 'nosniff'],
];

export interface Listener {
  origin: string;
  port: number;
  close(): Promise<void>;
}

export interface Responder {
  request(message: IncomingMessage): Promise<Reply>;
  /** For bytes that never became a request. */
  garbage(error: HttpError): Reply;
}

/** Serves HTTP on the loopback interface only. */
export async function listen(
  port: number,
  responder: Responder,
  timeoutMs = REQUEST_TIMEOUT_MS,
): Promise<Listener> {
  const server = createServer({
    maxHeaderSize: MAX_HEADER_KIB * 1024,
    requestTimeout: timeoutMs,
    connectionsCheckingInterval: Math.ceil(timeoutMs / 6),
    requireHostHeader: false,
  });
  const dismissed = new Set<Duplex>();
  const dismiss = (socket: Duplex, error: HttpError) => {
    dismissed.add(socket.once('close', () => dismissed.delete(socket)));
    sendAndHangUp(socket, responder.garbage(error));
  };
  const lastAnswered = new WeakMap<Duplex, IncomingMessage>();
  server.on('request', async (message, response) => {
    send(response, await responder.request(message));
    lastAnswered.set(message.socket, message);
  });
  server.on('connect', (_, socket) => dismiss(socket, new HttpError(405, 'The sandbox is not a proxy.')));
  server.on('clientError', (error, socket) => {
    if (dismissed.has(socket)) return;
    // A body that was refused before its end has had its answer.
    const isAnswered = lastAnswered.get(socket)?.complete === false;
    if (isAnswered || !socket.writable || errorCode(error) === 'ECONNRESET') socket.destroy();
    else dismiss(socket, describeGarbage(error));
  });

  await once(server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'it is in use' : 'the system does not allow it';
    throw new WorkbenchError(
      { code: 'conflict', message: `Cannot listen on port ${port}: ${cause}.`, hint: 'Choose another port.' },
      { cause: error },
    );
  });
  const bound = (server.address() as AddressInfo).port;
  return {
    origin: `http://${LOOPBACK}:${bound}`,
    port: bound,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
        for (const socket of dismissed) socket.destroy();
      }),
  };
}

function describeGarbage(error: Error): HttpError {
  const code = errorCode(error);
  if (code === 'HPE_HEADER_OVERFLOW') {
    return new HttpError(431, `The request line and headers are larger than ${MAX_HEADER_KIB} KiB.`);
  }
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return new HttpError(408, 'The request took too long to arrive.');
  if (code === 'HPE_INVALID_EOF_STATE') return new HttpError(400, 'The request broke off before its end.');
  const startsTls = 'rawPacket' in error && Buffer.isBuffer(error.rawPacket) && error.rawPacket[0] === 0x16;
  if (startsTls) return new HttpError(400, 'This looks like TLS. The sandbox speaks http, not https.');
  return new HttpError(400, `This is not a valid HTTP request (${error.message}).`);
}

function headersOf({ headers, body }: Reply): Pair[] {
  return [...headers, ['Content-Length', String(Buffer.byteLength(body))], ...GUARDS];
}

function send(response: ServerResponse, reply: Reply): void {
  response.writeHead(reply.status, headersOf(reply).flat()).end(reply.body);
}

/** Keeps reading for a moment, since closing on unread bytes would reset the connection and lose the reply. */
function sendAndHangUp(socket: Duplex, reply: Reply): void {
  const headers = [...headersOf(reply), ['Connection', 'close']].map((header) => `${header.join(': ')}\r\n`);
  socket.on('error', () => socket.destroy()).resume();
  socket.end(
    `HTTP/1.1 ${reply.status} ${STATUS_CODES[reply.status]}\r\n${headers.join('')}\r\n${reply.body}`,
  );
  setTimeout(() => socket.destroy(), LINGER_MS).unref();
}
