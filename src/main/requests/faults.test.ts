import type { LookupFunction, Socket } from 'node:net';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { LIMITS } from '@shared/limits';
import { afterEach, expect, it } from 'vitest';
import { closeServers, serve, serveBytes, stoppedServer } from '../http/testing/servers';
import { send } from './testing/requests';

afterEach(closeServers);

const MIB = 1024 * 1024;
const OK = 'HTTP/1.1 200 OK\r\n';

const explained = (code: string, message: RegExp) => ({
  code,
  message: expect.stringMatching(message),
  hint: expect.any(String),
});

it('explains a name that does not resolve', async () => {
  const lookup: LookupFunction = (_host, _options, done) =>
    setImmediate(done, Object.assign(new Error('getaddrinfo ENOTFOUND'), { code: 'ENOTFOUND' }), '');
  const { failure, hops } = await send('http://api.invalid/', {}, { lookup });
  expect(failure).toEqual(explained('dns', /No address was found for api\.invalid/));
  expect(hops).toMatchObject([{ request: { url: 'http://api.invalid/' }, response: null }]);
});

it('explains a refused connection', async () => {
  expect((await send(await stoppedServer())).failure).toEqual(
    explained('refused', /127\.0\.0\.1:\d+ refused/),
  );
});

it.each<[string, (socket: Socket) => void, string, RegExp]>([
  ['resets', (socket) => socket.resetAndDestroy(), 'reset', /without answering/],
  ['hangs up', (socket) => socket.end(), 'reset', /without answering/],
  ['is not HTTP', (socket) => socket.end('SSH-2.0-OpenSSH\r\n'), 'bad-response', /not valid HTTP/],
  [
    'gives two lengths',
    (socket) => socket.end(`${OK}Content-Length: 1\r\nContent-Length: 2\r\n\r\nab`),
    'bad-response',
    /not valid HTTP/,
  ],
  [
    'garbles a chunk',
    (socket) => socket.end(`${OK}Transfer-Encoding: chunked\r\n\r\nzz\r\n`),
    'bad-response',
    /not valid HTTP/,
  ],
  [
    'floods its headers',
    (socket) => socket.end(`${OK}X: ${'x'.repeat(2 * MIB)}`),
    'bad-response',
    /more headers/,
  ],
])('explains a server that %s', async (_, answer, code, message) => {
  expect((await send(await serveBytes(answer))).failure).toEqual(explained(code, message));
});

it('times out on a server that stalls', async () => {
  const { failure, last } = await send(await serveBytes(() => {}), { settings: { timeoutMs: 50 } });
  expect(failure).toEqual(explained('timeout', /0\.05 s/));
  expect(last).toBeNull();
});

it('times out on a server that drips, and keeps what came', async () => {
  const origin = await serveBytes((socket) => {
    socket.write(`${OK}\r\n.`);
    const drip = setInterval(() => socket.write('.'), 20);
    socket.on('close', () => clearInterval(drip));
  });
  const { failure, last } = await send(origin, { settings: { timeoutMs: 1500 } });
  expect(failure?.code).toBe('timeout');
  expect(last?.body).toMatch(/^\.+$/);
});

it('does not mistake a very long timeout for none at all', async () => {
  const { origin } = await serve((_, response) => setTimeout(() => response.end(), 20));
  expect((await send(origin, { settings: { timeoutMs: 2 ** 40 } })).failure).toBeNull();
});

it('closes the connection when cancelled', async () => {
  const cancellation = new AbortController();
  let closed: Promise<unknown> | undefined;
  const origin = await serveBytes((socket) => {
    closed = new Promise((resolve) => socket.on('close', resolve));
    cancellation.abort();
  });
  const { failure } = await send(origin, { settings: { timeoutMs: 0 } }, { signal: cancellation.signal });
  expect(failure?.code).toBe('cancelled');
  await expect(closed).resolves.toBeDefined();
});

it('sends nothing when cancelled beforehand', async () => {
  const { origin, received } = await serve();
  expect((await send(origin, {}, { signal: AbortSignal.abort() })).failure?.code).toBe('cancelled');
  expect(received).toEqual([]);
});

it('keeps a body that is shorter than declared', async () => {
  const { failure, last } = await send(
    await serveBytes((socket) => socket.end(`${OK}Content-Length: 99\r\n\r\nshort`)),
  );
  expect(failure).toEqual(explained('reset', /after 5 bytes/));
  expect(last?.body).toBe('short');
});

it.each([
  ['ends', '0\r\n\r\n', undefined],
  ['is followed by more', '0\r\n\r\nmore', undefined],
  ['is garbled', 'zz\r\n', 'bad-response'],
  ['breaks off', '', 'reset'],
])('keeps all of a body that %s just after reading has paused', async (_, ending, code) => {
  const chunks = `400\r\n${'x'.repeat(1024)}\r\n`.repeat(516);
  const { failure, last } = await send(
    await serveBytes((socket) => socket.end(`${OK}Transfer-Encoding: chunked\r\n\r\n${chunks}${ending}`)),
  );
  expect([last?.size, failure?.code]).toEqual([516 * 1024, code]);
});

it('notes a body that is longer than declared', async () => {
  const { failure, last } = await send(
    await serveBytes((socket) => socket.end(`${OK}Content-Length: 2\r\n\r\ntoo long`)),
  );
  expect(failure).toBeNull();
  expect(last).toMatchObject({ body: 'to', notes: [expect.stringMatching(/more than the length/)] });
});

it('stops a body that never ends at the limit', async () => {
  const block = Buffer.alloc(MIB, 'x');
  const endless = new Readable({ read: () => endless.push(block) });
  const { origin } = await serve((_, response) => endless.pipe(response));
  const { failure, last } = await send(origin, { settings: { timeoutMs: 0 } });
  expect(failure).toEqual(explained('limit-exceeded', /as received.*256 MiB/));
  expect(last?.size).toBeLessThanOrEqual(LIMITS.responseBytes);
});

it('refuses a body that is declared too large without reading it', async () => {
  const origin = await serveBytes((socket) =>
    socket.write(`${OK}Content-Length: ${LIMITS.responseBytes + 1}\r\n\r\n`),
  );
  expect((await send(origin)).failure?.code).toBe('limit-exceeded');
  expect((await send(origin, { method: 'HEAD' })).failure).toBeNull();
});

it('stops a compression bomb at the limit', async () => {
  const tenGibibytes = Buffer.concat(Array(10 * 1024).fill(gzipSync(Buffer.alloc(MIB))));
  const { origin } = await serve((_, response) =>
    response.writeHead(200, { 'Content-Encoding': 'gzip, gzip' }).end(gzipSync(tenGibibytes)),
  );
  expect((await send(origin)).failure).toEqual(explained('limit-exceeded', /once unpacked/));
});

it('takes a switch of protocols as the whole answer', async () => {
  const origin = await serveBytes((socket) =>
    socket.write('HTTP/1.1 101 Switching\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n'),
  );
  expect(await send(origin)).toMatchObject({ failure: null, last: { status: 101 } });
});

it.each([
  ['GET', null],
  ['POST', expect.objectContaining({ code: 'reset' })],
])('repeats a %s on a kept connection that was dropped only if that is safe', async (method, failure) => {
  const origin = await serveBytes((socket) => {
    socket.write(`${OK}Content-Length: 0\r\n\r\n`);
    socket.once('data', () => socket.resetAndDestroy());
  });
  await send(origin);
  expect((await send(origin, { method })).failure).toEqual(failure);
});
