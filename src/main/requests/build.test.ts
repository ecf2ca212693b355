import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { headerValue } from '@shared/wire';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { buildRequest } from './build';
import { readRequestFile } from './file-cache';
import { oauth, preview, resolved, row } from './testing/requests';

type Fields = Parameters<typeof resolved>[0];

const folder = await mkdtemp(join(tmpdir(), 'oauth-workbench-'));
afterAll(() => rm(folder, { recursive: true }));

const build = (fields: Fields) => buildRequest(resolved(fields).request, readRequestFile);
const part = (name: string, value: string, isFile = false, contentType = '') => ({
  ...row(name, value),
  isFile,
  contentType,
});

async function file(name: string, content: string | Buffer) {
  await writeFile(join(folder, name), content);
  return join(folder, name);
}

describe('the URL', () => {
  it.each([
    'https://h.example/a/../b/./c//d',
    'https://h.example/r?filter[1][gt]=70&q={"a":\'b\'}|^',
    'https://h.example/caf%E9?q=%E9&r=%c3%a9&s=100%',
    'HTTPS://H.Example:443/R?',
    'http://[::1]:8080/',
  ])('keeps %s as typed', async (url) => {
    expect((await build({ url })).url).toBe(url);
  });

  it.each([
    ['  https://h.example\n', 'https://h.example/'],
    ['https://h.example?a=1#top', 'https://h.example/?a=1'],
    ['https://h.example/my file?q=café 😀', 'https://h.example/my%20file?q=caf%C3%A9%20%F0%9F%98%80'],
    ['https://h.example/?a=1\r\nX: y', 'https://h.example/?a=1%0D%0AX:%20y'],
    ['https://bücher.example:/', 'https://xn--bcher-kva.example/'],
  ])('sends %j as %s', async (url, wire) => {
    expect((await build({ url })).url).toBe(wire);
  });

  it('is either refused at its field or fit for a request line', async () => {
    const piece = fc.oneof(
      fc.constantFrom(...'/?#@:[]%.\\ \n', 'h', '80', '::1', 'xn--'),
      fc.string({ unit: 'binary' }),
    );
    const property = fc.asyncProperty(fc.array(piece, { maxLength: 6 }), async (pieces) => {
      await preview({ url: `http://${pieces.join('')}` }).then(
        ({ request }) => expect(request.raw).toMatch(/^GET \/[!-~]* HTTP\/1\.1\r\nHost: [!-~]+\r\n/),
        (error) => expect(error.failure).toMatchObject({ code: 'invalid-input', field: 'url' }),
      );
    });
    await fc.assert(property, { seed: 5849, numRuns: 2000 });
  });
});

it.each<[Fields, string, RegExp]>([
  [{ url: '' }, 'url', /Enter a URL/],
  [{ url: 'h.example/r' }, 'url', /http:\/\/ or https:\/\//],
  [{ url: 'ftp://h.example/' }, 'url', /not ftp/],
  [{ url: 'https:///r' }, 'url', /no host/],
  [{ url: 'https://a b/' }, 'url', /host name/],
  [{ url: 'https://h.example:99999/' }, 'url', /port/],
  [{ url: 'https://u:p@h.example/' }, 'url', /password/],
  [{ method: 'GET /' }, 'method', /not a valid HTTP method/],
  [{ headers: [row('Off', '\n', false), row('', ''), row('X-A', 'b\r\nX-B: c')] }, 'headers.2', /line break/],
  [{ headers: [row('X A', 'b')] }, 'headers.0', /header name/],
  [{ headers: [row('Host', 'a/b')] }, 'headers.0', /Host header/],
  [{ body: { kind: 'file', path: join(folder, 'gone') } }, 'body', /does not exist/],
  [{ body: { kind: 'file', path: devNull } }, 'body', /not an ordinary file/],
  [{ body: { kind: 'file', path: folder } }, 'body', /folder/],
  [{ body: { kind: 'multipart', parts: [part('a', 'b', false, 'x\ny')] } }, 'body', /line break/],
  [{ auth: oauth({ realm: 'a\nb' }) }, 'auth.realm', /line break/],
  [{ auth: oauth({ signatureMethod: 'RSA-SHA1' }) }, 'auth.privateKey', /needs an RSA key/],
  [
    { auth: oauth({ signatureMethod: 'RSA-SHA1', privateKeyFile: join(folder, 'gone') }) },
    'auth.privateKeyFile',
    /not exist/,
  ],
  [{ auth: { kind: 'bearer', bearerToken: 'a\0' } }, 'auth.bearerToken', /control character/],
  [{ auth: { kind: 'basic', username: 'a:b', password: '' } }, 'auth.username', /colon/],
])('refuses bad input %# at its field', async (fields, field, message) => {
  await expect(preview(fields)).rejects.toMatchObject({
    failure: { field, message: expect.stringMatching(message) },
  });
});

describe('the body', () => {
  it('encodes the enabled fields of a form, in order', async () => {
    const fields = [row('b', 'x y+z'), row('off', '1', false), row('a[]', 'é'), row('b', '')];
    const { body, headers } = await build({ body: { kind: 'form', fields } });
    expect(String(body)).toBe('b=x%20y%2Bz&a%5B%5D=%C3%A9&b=');
    expect(headers).toEqual([['Content-Type', 'application/x-www-form-urlencoded']]);
  });

  it('takes a typed Content-Type over its usual one', async () => {
    const body = { kind: 'json', text: '{}' } as const;
    expect((await build({ body })).headers).toEqual([['Content-Type', 'application/json']]);
    const typed = await build({ body, headers: [row('content-type', 'application/hal+json')] });
    expect(typed.headers).toEqual([['content-type', 'application/hal+json']]);
  });

  it.each([
    [[]],
    [[row('Content-Type', 'multipart/form-data')]],
    [[row('Content-Type', 'multipart/form-data; boundary="mine"')]],
  ])('writes multipart that another parser reads, given the headers %j', async (typed) => {
    const bytes = Buffer.from([0, 255, 13, 10, 45, 45]);
    const tricky = '\r\n--OAuthWorkbenchBoundary4kT9vQ2xLm7c--\r\n';
    const parts = [part('say "hi"', tricky), part('photo', await file('a.png', bytes), true)];
    const { body, headers } = await build({ headers: typed, body: { kind: 'multipart', parts } });
    const form = await new Response(Buffer.from(body), { headers }).formData();
    const photo = form.get('photo') as File;
    expect(form.get('say "hi"')).toBe(tricky);
    expect([photo.name, photo.type, Buffer.from(await photo.arrayBuffer())]).toEqual([
      'a.png',
      'image/png',
      bytes,
    ]);
  });

  it('reads a file again only when it has changed', async () => {
    const path = await file('data.bin', 'one');
    for (const body of [
      { kind: 'file', path } as const,
      { kind: 'multipart' as const, parts: [part('f', path, true)] },
    ]) {
      const first = (await build({ body })).body;
      expect((await build({ body, url: 'https://other.example/' })).body).toBe(first);
      await writeFile(path, `changed for ${body.kind}`);
      expect(String((await build({ body })).body)).toContain(`changed for ${body.kind}`);
    }
  });

  it('is abridged in the raw request when it is binary or long', async () => {
    const binary = await preview({
      body: { kind: 'file', path: await file('b', Buffer.from([0xff, 1, 2])) },
    });
    expect(binary.request.raw).toMatch(/Content-Length: 3\r\n\r\n\[3 bytes not shown\]$/);
    const long = await preview({ body: { kind: 'text', text: 'x'.repeat(65_536 + 1000) } });
    expect(long.request.raw).toMatch(/x\[1,000 more bytes not shown\]$/);
  });
});

describe('credentials', () => {
  it.each<[Fields['auth'], string]>([
    // RFC 7617 §2.1
    [{ kind: 'basic', username: 'test', password: '123£' }, 'Basic dGVzdDoxMjPCow=='],
    [{ kind: 'bearer', bearerToken: 'abc' }, 'Bearer abc'],
    [{ kind: 'none' }, 'typed'],
  ])('%j gives the header %s', async (auth, expected) => {
    const { request } = await preview({ auth, headers: [row('Authorization', 'typed')] });
    expect(request.headers.filter(([name]) => name === 'Authorization')).toEqual([
      ['Authorization', expected],
    ]);
    expect(request.trace).toBeNull();
  });

  it('are not needed for a preview', async () => {
    const { request } = await preview({
      auth: oauth({ consumerKey: '', consumerSecret: '', token: '', tokenSecret: '' }),
    });
    expect(request.trace?.key).toMatchObject({ key: '&' });
  });

  it('sign the Host header, while the URL keeps the address', async () => {
    const auth = oauth({ placement: 'query' });
    const { request } = await preview({
      url: 'http://127.0.0.1:8080/r',
      headers: [row('Host', 'shop.example')],
      auth,
    });
    expect(request.trace?.baseUri).toBe('http://shop.example/r');
    expect(request.url).toMatch(/^http:\/\/127\.0\.0\.1:8080\/r\?oauth_/);
    expect(headerValue(request.headers, 'host')).toBe('shop.example');
  });
});
