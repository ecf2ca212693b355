import { isUtf8 } from 'node:buffer';
import http from 'node:http';
import type { TLSSocket } from 'node:tls';
import type { Timing } from '@shared/exchange';
import type { Failure } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { headerValue, type Pair } from '@shared/wire';
import { errorCode } from '../files/disk';
import { joinChunks } from './bytes';
import { collectBody } from './collect-body';
import type { Deadline } from './deadline';
import { explainNetworkError, responseTooLarge } from './failures';
import type { FramedRequest } from './framing';
import { firstLeg, forwardingProxy, openTunnel, type Route } from './route';
import { Stopwatch } from './stopwatch';

/** A response as it arrived, with any Content-Encoding still in place. */
export interface RawResponse {
  httpVersion: string;
  status: number;
  statusText: string;
  headers: Pair[];
  body: Buffer;
  timing: Timing;
  /** The server went on sending after the end that it had declared. */
  overran: boolean;
}

/** Both are set when a response broke off part-way. */
interface Transmission {
  response: RawResponse | null;
  failure: Failure | null;
}

interface Attempt {
  response: RawResponse | null;
  error: unknown;
  reusedSocket: boolean;
}

// Some providers echo the whole base string in a header.
const MAX_HEADER_BYTES = 1024 * 1024;
const SAFE_TO_REPEAT = ['GET', 'HEAD', 'OPTIONS'];
const NON_ASCII = /[^\0-\x7f]/;

/** Sends one request and reads its answer. Never rejects; past the deadline it fails with that reason. */
export async function transmit(
  request: FramedRequest,
  route: Route,
  deadline: Deadline,
): Promise<Transmission> {
  const stopwatch = new Stopwatch();
  let tunnel: TLSSocket | undefined;
  const explain = (error: unknown, response: RawResponse | null) =>
    explainNetworkError(deadline.reason ?? error, {
      endpoint: tunnel ? route.target : (route.proxy ?? route.target),
      isProxy: route.proxy !== null && !tunnel,
      bytesReceived: response?.body.length ?? null,
    });
  try {
    if (deadline.reason) throw deadline.reason;
    if (route.proxy && route.target.secure) {
      tunnel = await openTunnel(route, route.proxy, deadline, (socket) => stopwatch.watch(socket));
      stopwatch.mark('connect');
      tunnel.once('secureConnect', () => stopwatch.mark('secureConnect'));
    }
    const options = requestOptions(request, route, tunnel);
    let outcome = await attempt(options, request.body, deadline, stopwatch);
    if (lostIdleConnection(outcome) && SAFE_TO_REPEAT.includes(request.method)) {
      outcome = await attempt(options, request.body, deadline, stopwatch);
    }
    const { response, error } = outcome;
    return { response, failure: error ? explain(error, response) : null };
  } catch (error) {
    return { response: null, failure: explain(error, null) };
  } finally {
    tunnel?.destroy();
  }
}

function requestOptions(request: FramedRequest, route: Route, tunnel?: TLSSocket): http.RequestOptions {
  // Node writes the head as Latin-1, except that with an Expect header it writes it early, as UTF-8.
  const asLatin1 = headerValue(request.headers, 'expect') === undefined;
  // As a flat list, headers keep their order, case and repeats.
  const headers: string[] = [];
  for (const [name, value] of request.headers) {
    headers.push(name, asLatin1 && NON_ASCII.test(value) ? Buffer.from(value).toString('latin1') : value);
  }
  const proxyAuthorization = forwardingProxy(route)?.authorization;
  if (proxyAuthorization) headers.push('Proxy-Authorization', proxyAuthorization);
  // Spreading an object and adding to it is slow enough to show in a run.
  return Object.assign(tunnel ? { createConnection: () => tunnel } : firstLeg(route), {
    method: request.method,
    path: request.target,
    headers,
    maxHeaderSize: MAX_HEADER_BYTES,
  });
}

/** The server closed a kept connection just as it was taken up again. */
function lostIdleConnection({ response, error, reusedSocket }: Attempt): boolean {
  return reusedSocket && !response && errorCode(error) === 'ECONNRESET';
}

function attempt(
  options: http.RequestOptions,
  upload: Uint8Array,
  deadline: Deadline,
  stopwatch: Stopwatch,
): Promise<Attempt> {
  return new Promise((resolve) => {
    const request = http.request(options);
    let stopCollecting = (): Buffer[] => [];
    let message: http.IncomingMessage | undefined;
    let overran = false;
    let finished = false;

    async function finish(error?: unknown) {
      if (finished) return;
      finished = true;
      const chunks = stopCollecting();
      // A server may answer before it has read the whole upload.
      if (error || !request.writableFinished) request.destroy();
      const timing = stopwatch.read();
      const body = await joinChunks(chunks);
      const response = message ? Object.assign(readHead(message), { body, timing, overran }) : null;
      resolve({ response, error, reusedSocket: request.reusedSocket });
    }
    void deadline.passed.then(finish);

    request.on('socket', (socket) => stopwatch.watch(socket));
    request.on('error', (error) => {
      if (!message?.complete) finish(error);
      else overran = errorCode(error)?.startsWith('HPE_') ?? false;
    });
    request.on('response', (incoming) => {
      stopwatch.mark('response');
      message = incoming;
      incoming.on('error', finish).on('end', finish);
      stopCollecting = collectBody(incoming, () => finish(responseTooLarge()));
      if (bodyLength(request.method, incoming) > LIMITS.responseBytes) finish(responseTooLarge());
    });
    // What follows either of these is no longer HTTP, so the head is the whole answer.
    for (const event of ['upgrade', 'connect'] as const) {
      request.on(event, (incoming: http.IncomingMessage) => {
        message = incoming;
        incoming.socket.destroy();
        finish();
      });
    }
    request.end(upload.length > 0 ? upload : undefined);
  });
}

/** The declared length of the body that is to follow; zero when it is unknown. */
function bodyLength(method: string, { statusCode, headers }: http.IncomingMessage): number {
  return method === 'HEAD' || statusCode === 304 ? 0 : Number(headers['content-length'] ?? 0);
}

function readHead({ httpVersion, statusCode = 0, statusMessage = '', rawHeaders }: http.IncomingMessage) {
  const headers: Pair[] = [];
  for (let index = 0; index < rawHeaders.length; index += 2) {
    headers.push([rawHeaders[index] ?? '', headerText(rawHeaders[index + 1] ?? '')]);
  }
  return { httpVersion, status: statusCode, statusText: headerText(statusMessage), headers };
}

/** Node reads header bytes as Latin-1, but most servers mean UTF-8. */
function headerText(latin1: string): string {
  if (!NON_ASCII.test(latin1)) return latin1;
  const bytes = Buffer.from(latin1, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : latin1;
}
