import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { read, readInputs, row } from '../testing/read';

const { jsonToBruV2, envJsonToBruV2 } = createRequire(import.meta.url)('@usebruno/lang');

const block = (name: string, ...lines: string[]) =>
  `${name} {\n${lines.map((line) => `  ${line}\n`).join('')}}\n\n`;
const get = (...lines: string[]) => block('get', 'url: https://a.test', ...lines);
const oauth1 = (...lines: string[]) => block('auth:oauth1', ...lines);

async function folderOf(files: Record<string, string>) {
  const root = await mkdtemp(join(tmpdir(), 'bruno-'));
  onTestFinished(() => rm(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(root, path)), { recursive: true });
    await writeFile(join(root, path), text);
  }
  return root;
}

describe('a .bru file', () => {
  it.each(['\n', '\r\n'])('reads what Bruno’s own writer wrote, with %j line ends', async (eol) => {
    const awkward = [row('a:b "c"', 'x: {{y}} é'), row('lines', 'one\n  }\n\nthree'), row('off', '', false)];
    const credentials = {
      consumerKey: 'ck',
      consumerSecret: 'cs',
      verifier: 'v',
      realm: 'r',
      signatureMethod: 'RSA-SHA256',
      privateKey: 'A\nB',
    };
    const text = jsonToBruV2({
      meta: { name: 'Order', type: 'http', seq: 1, tags: ['a', 'b'] },
      http: { method: 'PURGE', url: '{{base}}/:id?a=1', body: 'formUrlEncoded', auth: 'oauth1' },
      params: [
        { ...row('a', '1'), type: 'query' },
        { ...row('b', '2', false), type: 'query' },
        { ...row('id', '7'), type: 'path' },
      ],
      headers: [{ ...row('X-A', '1'), annotations: [{ name: 'description', value: 'two\nlines' }] }],
      auth: {
        oauth1: {
          ...credentials,
          accessToken: 't',
          accessTokenSecret: 'ts',
          callbackUrl: 'oob',
          placement: 'query',
          includeBodyHash: true,
        },
      },
      body: { formUrlEncoded: awkward, json: '{\n}' },
      assertions: [row('res.status', 'eq 201')],
      settings: { timeout: 500, followRedirects: false },
    });
    const { first, remarks } = await read(text.replaceAll('\n', eol));
    expect(first).toMatchObject({
      name: 'Order',
      method: 'PURGE',
      url: '{{base}}/7?a=1',
      disabledParams: [{ position: 1, name: 'b', value: '2' }],
      headers: [row('X-A', '1')],
      body: { kind: 'form', fields: awkward },
      auth: {
        ...credentials,
        token: 't',
        tokenSecret: 'ts',
        callback: 'oob',
        placement: 'query',
        bodyHash: 'auto',
      },
      settings: { timeoutMs: 500, followRedirects: false, expectedStatus: 201 },
    });
    expect(remarks).toBe(
      'Tags were dropped. @ Order\nDescriptions of single parameters and headers were dropped. @ Order',
    );
  });

  it.each([
    ['json', { json: '{\n  "a": {\n  }\n}' }, { kind: 'json', text: '{\n  "a": {\n  }\n}' }],
    [
      'graphql',
      { graphql: { query: '{ a }', variables: '{}' } },
      { text: '{"query": "{ a }", "variables": {}}' },
    ],
    [
      'file',
      { file: [{ filePath: 'a.bin', contentType: 'x/y', selected: true }] },
      { kind: 'file', path: 'a.bin' },
    ],
    [
      'multipartForm',
      { multipartForm: [{ name: 'f', value: ['a', 'b'], type: 'file', enabled: true, contentType: 'x/y' }] },
      { parts: [{ value: 'a', isFile: true, contentType: 'x/y' }, { value: 'b' }] },
    ],
  ])('reads a %s body', async (mode, body, expected) => {
    const { first } = await read(jsonToBruV2({ http: { method: 'post', url: 'a.test', body: mode }, body }));
    expect(first.body).toMatchObject(expected);
  });

  it('applies the defaults, and takes only the exact text "true" for a body hash', async () => {
    const { first } = await read(
      get('auth: oauth1') + oauth1('version: ', 'include_body_hash: True', 'private_key: A\\nB'),
    );
    expect(first.auth).toMatchObject({
      signatureMethod: 'HMAC-SHA1',
      version: '1.0',
      placement: 'header',
      bodyHash: 'off',
      privateKey: 'A\nB',
    });
  });

  it('goes by the mode, not by the presence of a block', async () => {
    expect((await read(get() + oauth1('consumer_key: ck'))).first.auth).toEqual({ kind: 'none' });
    const bearer = get('auth: bearer') + oauth1('consumer_key: ck') + block('auth:bearer', 'token: b');
    expect((await read(bearer)).first.auth).toEqual({ kind: 'bearer', bearerToken: 'b' });
  });

  it('names a key file without reading it', async () => {
    const root = await folderOf({ 'key.pem': 'PRIVATE' });
    const path = join(root, 'key.pem');
    const { first, remarks } = await read(
      get('auth: oauth1') + oauth1(`private_key: @file(${path})`, 'nonce: old'),
    );
    expect(first.auth).toMatchObject({ privateKey: '', privateKeyFile: path, nonce: '' });
    expect(remarks).toMatch(/stale nonce.*\n.*key.pem was not read/);
  });

  it('lets body placement replace a body that is not a form', async () => {
    const text =
      get('auth: oauth1', 'body: json') +
      oauth1('placement: body') +
      block('body:json', '{}') +
      block('headers', 'Content-Type: a/b');
    const { first, remarks } = await read(text);
    expect(first).toMatchObject({ body: { kind: 'none' }, headers: [] });
    expect(remarks).toContain('Bruno replaces it');
  });

  it('writes request variables in, and reports all that runs', async () => {
    const text = [
      block('get', 'url: https://a.test/{{id}}/{{process.env.KEY}}'),
      block('vars:pre-request', 'id: 7'),
      block('vars:post-response', 'next: res.body'),
      block('assert', 'res.body.a: eq 1'),
      block('tests', 'x()'),
      block('novelty', 'a: 1'),
    ];
    const { first, summary } = await read(text.join(''));
    expect(first.url).toBe('https://a.test/7/{{KEY}}');
    expect(summary.remarks.map(({ message }) => message.split(' ', 2).join(' '))).toEqual([
      'Scripts and',
      'Variables that',
      'Unknown blocks',
      'Assertions were',
      'A request',
      '{{process.env.KEY}} became',
    ]);
  });

  it.each([
    ['meta {\n  name: a\n', 'The block "meta" at line 1 is never closed.'],
    [`${get()}stray`, 'Line 5 is outside any block.'],
    [get('oops'), 'Line 3 is not of the form'],
    [get("a: '''"), 'The value at line 3 is never closed.'],
  ])('names the line at fault in %j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

describe('a YAML file', () => {
  it.each([
    ['signatureMethod: RSA-SHA1', { signatureMethod: 'RSA-SHA1' }],
    ['signatureEncoding: HMAC-SHA256', { signatureMethod: 'HMAC-SHA256' }],
    [
      'version: 1.0, accessToken: 0123, accessTokenSecret: ts',
      { version: '1.0', token: '0123', tokenSecret: 'ts' },
    ],
    [
      'callbackUrl: oob, placement: body, includeBodyHash: true',
      { callback: 'oob', placement: 'body', bodyHash: 'auto' },
    ],
    ['privateKey: K', { privateKey: 'K' }],
    ['privateKey: { type: text, value: K }', { privateKey: 'K' }],
    ['privateKey: { type: file, value: k.pem }', { privateKey: '', privateKeyFile: 'k.pem' }],
  ])('reads %s', async (fields, expected) => {
    const { first } = await read(`http:\n  url: a.test\n  auth: { type: oauth1, ${fields} }`);
    expect(first.auth).toMatchObject(expected);
  });
});

describe('a folder', () => {
  it('inherits only when asked, from the nearest folder that does not inherit', async () => {
    const root = await folderOf({
      'bruno.json': '{"name": "Shop", "ignore": ["build"]}',
      'collection.bru':
        block('auth', 'mode: oauth1') + oauth1('consumer_key: root') + block('headers', 'X-Root: 1'),
      'unasked.bru': block('meta', 'seq: 1') + get(),
      'asked.bru': block('meta', 'seq: 2') + get('auth: inherit'),
      'through/folder.bru': block('meta', 'name: Through') + block('auth', 'mode: inherit'),
      'through/bare/deep.bru': get('auth: inherit'),
      'closed/folder.bru': block('auth', 'mode: none'),
      'closed/stopped.bru': get('auth: inherit'),
      'build/ignored.bru': get(),
      'broken.bru': 'get {',
      'environments/Live.bru': envJsonToBruV2({
        variables: [
          row('a', '1', false),
          { ...row('pin', 'x'), secret: true },
          { ...row('old', 'x', false), secret: true },
        ],
      }),
    });
    await symlink(root, join(root, 'loop'));
    const { collection, requests, remarks } = await readInputs([{ path: root }]);
    expect(
      Object.entries(requests).map(([name, { effectiveAuth }]) => `${name} ${effectiveAuth.kind}`),
    ).toEqual(['stopped none', 'deep oauth1', 'unasked none', 'asked oauth1']);
    expect(requests.deep.headers).toEqual([row('X-Root', '1')]);
    expect(collection).toMatchObject({
      name: 'Shop',
      environments: [
        {
          name: 'Live',
          variables: [
            row('a', '1', false),
            { ...row('pin', ''), secret: true },
            { ...row('old', '', false), secret: true },
          ],
        },
      ],
    });
    expect(remarks).toMatch(
      /never closed. @ broken.bru\n.*not followed. @ loop\n.*only the names of secret variables/,
    );
  });

  it('reads the YAML layout, given its top file', async () => {
    const root = await folderOf({
      'opencollection.yml':
        'opencollection: 1.0.0\ninfo: { name: Shop }\nrequest: { auth: { type: oauth1, consumerKey: ck } }',
      'orders/folder.yml':
        'info: { name: Orders, type: folder }\nrequest: { auth: inherit, variables: [{ name: v, value: 1 }] }',
      'orders/list.yml':
        'info: { name: List }\nhttp: { url: a.test, auth: inherit, headers: [{ name: A, value: b, disabled: true }] }',
      'environments/live.yml': 'name: Live\nvariables: [{ name: pin, secret: true }]',
    });
    const { collection, requests } = await readInputs([{ path: join(root, 'opencollection.yml') }]);
    expect(requests.List).toMatchObject({
      effectiveAuth: { consumerKey: 'ck' },
      headers: [row('A', 'b', false)],
    });
    expect(collection).toMatchObject({
      name: 'Shop',
      items: [{ name: 'Orders', variables: [row('v', '1')] }],
      environments: [{ name: 'Live', variables: [{ name: 'pin', secret: true }] }],
    });
  });

  it('refuses a folder that is not Bruno’s', async () => {
    const path = await folderOf({ 'notes.txt': '' });
    await expect(readInputs([{ path }])).rejects.toThrow('is not a Bruno collection');
  });
});

it.each([
  ['a=1', ['maxRedirects: 5'], /^A limit on redirects was dropped/, true],
  ['a=1', ['maxRedirects: 5', 'followRedirects: false'], /^$/, false],
  ['a=1', ['maxRedirects: 0'], /^$/, false],
  ['a=b+c', ['encodeUrl: true'], /^Automatic URL encoding was dropped/, true],
  ['a=b,c', ['encodeUrl: true'], /^Automatic URL encoding was dropped/, true],
  ['a=b+c', ['encodeUrl: false'], /^$/, true],
  ['a=b c&d=é', ['encodeUrl: true'], /^$/, true],
])('?%s with %j is reported only if it goes out differently', async (query, settings, remark, follows) => {
  const { first, remarks } = await read(
    block('get', `url: https://a.test?${query}`) + block('settings', ...settings),
  );
  expect(remarks).toMatch(remark);
  expect(first.settings.followRedirects).toBe(follows);
});
