import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { afterEach, describe, expect, it } from 'vitest';
import { closeServers, serve, serveBytes } from '../http/testing/servers';
import { oauth, row, send } from './testing/requests';

afterEach(closeServers);

async function fetchBody(body: Buffer | string, headers: Record<string, string>) {
  const { origin } = await serve((_, response) => response.writeHead(200, headers).end(body));
  return send(origin);
}

describe('the raw request', () => {
  it.each<Parameters<typeof send>[1]>([
    {},
    { method: 'post' },
    { method: 'PURGE', auth: oauth({ placement: 'query', signatureMethod: 'PLAINTEXT' }) },
    { method: 'DELETE', body: { kind: 'json', text: '{"é":\r\n1}' }, auth: oauth({ realm: 'Zoë' }) },
    { method: 'PUT', body: { kind: 'form', fields: [row('a', 'b c')] }, auth: oauth({ placement: 'body' }) },
    {
      headers: [
        row('x-b', '1'),
        row('X-A', 'né 頁'),
        row('x-b', '2'),
        row('connection', 'close'),
        row('Empty', ''),
      ],
    },
    {
      method: 'POST',
      headers: [row('Transfer-Encoding', 'chunked'), row('Content-Disposition', 'é')],
      body: { kind: 'text', text: 'x' },
    },
    {
      method: 'POST',
      headers: [row('Expect', '100-continue'), row('X-A', 'é')],
      body: { kind: 'text', text: 'x' },
    },
  ])('equals the bytes on the socket, case %#', async (fields) => {
    let bytes = Buffer.alloc(0);
    const origin = await serveBytes((socket, first) => {
      const take = (chunk: Buffer) => {
        bytes = Buffer.concat([bytes, chunk]);
        const length = Number(/Content-Length: (\d+)/.exec(String(bytes))?.[1] ?? 0);
        if (bytes.length >= bytes.indexOf('\r\n\r\n') + 4 + length)
          socket.end('HTTP/1.1 204 No Content\r\n\r\n');
      };
      socket.on('data', take);
      take(first);
    });
    const { hops, failure } = await send(`${origin}/a/../b?f[1]=%E9&q=é`, fields);
    expect(failure).toBeNull();
    expect(String(bytes)).toBe(hops[0]?.request.raw);
    expect(String(bytes)).toMatch(/^[A-Z]+ \/a\/\.\.\/b\?f\[1\]=%E9&q=%C3%A9[& ]/);
  });
});

it('sends nothing without a consumer key', async () => {
  const { origin, received } = await serve();
  await expect(send(origin, { auth: oauth({ consumerKey: '' }) })).rejects.toMatchObject({
    failure: { field: 'auth.consumerKey' },
  });
  expect(received).toEqual([]);
});

it('stamps by the clock offset of the host', async () => {
  const { origin, received } = await serve();
  const { sentAt } = await send(
    origin,
    {},
    { clockOffset: (host) => (origin.endsWith(`//${host}`) ? -600 : 0) },
  );
  expect(received[0]?.headers.authorization).toContain(
    `oauth_timestamp="${Math.floor(sentAt / 1000) - 600}"`,
  );
});

it('keeps the order, case and repeats of headers, and finds the problem among them', async () => {
  const head =
    'HTTP/1.0 401 Nö\r\nx-b: 1\r\nWWW-authenticate: OAuth oauth_problem="nonce_used"\r\nX-B: é\r\n\r\n';
  const { last, problem } = await send(await serveBytes((socket) => socket.end(`${head}no`)));
  expect(last).toMatchObject({ httpVersion: '1.0', status: 401, statusText: 'Nö', body: 'no', size: 2 });
  expect(last?.headers.map(([name]) => name)).toEqual(['x-b', 'WWW-authenticate', 'X-B']);
  expect(last?.headers[2]).toEqual(['X-B', 'é']);
  expect(problem).toMatchObject({ code: 'nonce_used', fields: [{ place: { in: 'header', index: 1 } }] });
});

it('times phases that add up to the total', async () => {
  const { origin } = await serve();
  const { dns, connect, tls, wait = 0, download = 0, total = 0 } = (await send(origin)).last?.timing ?? {};
  expect([dns, tls]).toEqual([null, null]);
  expect(connect).toBeGreaterThan(0);
  expect(Number(connect) + wait + download).toBeCloseTo(total);
});

describe('the body', () => {
  const text = 'Zoë '.repeat(100);

  it.each([
    ['gzip', gzipSync(text)],
    ['deflate', deflateSync(text)],
    ['deflate', deflateRawSync(text)],
    ['br', brotliCompressSync(text)],
    ['gzip', Buffer.concat([gzipSync(text), Buffer.alloc(4)])],
    ['GZIP, br', brotliCompressSync(gzipSync(text))],
  ])('is unpacked from %s', async (coding, packed) => {
    const { last } = await fetchBody(packed, { 'Content-Encoding': coding });
    expect(last).toMatchObject({ body: text, size: 500, wireSize: packed.length, notes: [] });
  });

  it.each([
    ['gzip', Buffer.from(text), /not valid gzip/],
    ['zstd', Buffer.from(text), /zstd, is not supported/],
    ['gzip', gzipSync(text).subarray(0, -8), /stops short/],
    ['br,br,br,br,br', Buffer.from(text), /5 times/],
  ])('is still shown, with a note, when its %s is wrong', async (coding, bytes, note) => {
    const { last } = await fetchBody(bytes, { 'Content-Encoding': coding });
    expect(last).toMatchObject({ body: text, notes: [expect.stringMatching(note)] });
  });

  it.each([
    ['text/plain; charset=ISO-8859-1', '5a6feb', 'Zoë'],
    ['text/plain; charset="Shift_JIS"', '93fa967b', '日本'],
    ['text/plain', '80e9', '€é'],
    ['text/plain; charset=nonsense', 'c3a9', 'é'],
    ['application/json; charset=utf-8', 'fffe7b007d00', '{}'],
    ['application/json', 'feff007b007d', '{}'],
    ['text/plain; charset=iso-8859-1', 'efbbbfc3a9', 'é'],
    ['application/json', 'efbbbf7b7d', '{}'],
    [
      'text/xml',
      `${Buffer.from('<?xml encoding="koi8-r"?>').toString('hex')}c4c1`,
      '<?xml encoding="koi8-r"?>да',
    ],
    ['application/octet-stream', '6f6b', 'ok'],
  ])('is decoded as %s', async (type, hex, expected) => {
    const { last } = await fetchBody(Buffer.from(hex, 'hex'), { 'Content-Type': type });
    expect(last).toMatchObject({ body: expected, binary: false });
  });

  it('is a hex dump when binary', async () => {
    const { last } = await fetchBody(Buffer.from('89504e470d0a1a0a0000000d4948445241', 'hex'), {});
    expect(last?.binary).toBe(true);
    expect(last?.body.split('\n')).toEqual([
      '00000000  89 50 4e 47 0d 0a 1a 0a 00 00 00 0d 49 48 44 52  .PNG........IHDR',
      `00000010  41${' '.repeat(47)}A`,
    ]);
  });

  it('is cut for the window between characters, and kept whole', async () => {
    const long = '頁'.repeat(1_000_000);
    const { last, full } = await fetchBody(long, {});
    expect(last).toMatchObject({ truncated: true, size: 3_000_000 });
    expect(last?.body === '頁'.repeat(699_050)).toBe(true);
    expect(full?.body === long).toBe(true);
  });
});
