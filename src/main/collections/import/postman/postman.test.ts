import { generateKeyPairSync } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { parsePrivateKey } from '../../../oauth/rsa-key';
import { read, row } from '../testing/read';

const CREDENTIALS = { consumerKey: 'ck', consumerSecret: 'cs', signatureMethod: 'HMAC-SHA1' };
const FORM = { mode: 'urlencoded', urlencoded: [{ key: 'a', value: '1' }] };

const oauth1 = (fields = {}) => ({ type: 'oauth1', oauth1: { ...CREDENTIALS, ...fields } });
const request = (name: string, fields = {}) => ({ name, request: { url: 'https://a.test/', ...fields } });
const collection = (item: object[], fields = {}) => ({ info: { name: 'Shop' }, item, ...fields });
const readOne = (fields: object) => read(collection([request('One', fields)]));

describe('OAuth 1 settings', () => {
  const fields = {
    consumerKey: 'ck',
    consumerSecret: 'cs',
    token: 't',
    tokenSecret: 'ts',
    signatureMethod: 'HMAC-SHA256',
    callback: 'oob',
    verifier: 'v',
    version: '1.0a',
    realm: 'r',
  };
  const written = { ...fields, addParamsToHeader: true, includeBodyHash: true, addEmptyParamsToSign: true };

  it.each([
    ['2.0', written],
    ['2.1', Object.entries(written).map(([key, value]) => ({ key, value }))],
  ])('reads the %s layout by its shape, whatever the schema URL says', async (_, oauth1) => {
    const document = collection([request('One', { auth: { type: 'oauth1', oauth1 } })]);
    const { first, remarks } = await read({
      ...document,
      info: { schema: 'https://a.test/v2/collection.json' },
    });
    expect(first.auth).toMatchObject({
      ...fields,
      placement: 'header',
      bodyHash: 'auto',
      sendEmptyToken: true,
    });
    expect(remarks).toBe('');
  });

  it('takes values of any type, and entries with no value', async () => {
    const entries =
      '[{"key":"token","value":12345678901234567890},{"key":"version","value":1.0},{"key":"realm"},{"key":"x","value":{}}]';
    const { first } = await read(`{"item":[{"request":{"auth":{"type":"oauth1","oauth1":${entries}}}}]}`);
    expect(first.auth).toMatchObject({ token: '12345678901234567890', version: '1.0', realm: '' });
  });

  it('applies the runtime defaults: no header, no version, no body hash', async () => {
    const { first } = await readOne({ auth: oauth1({ autoAddParam: true, encodeOAuthSign: true }) });
    expect(first.auth).toMatchObject({
      placement: 'query',
      version: '',
      bodyHash: 'off',
      sendEmptyToken: false,
    });
  });

  it.each([
    [{ nonce: 'old' }, 'stale nonce'],
    [{ timestamp: '1' }, 'stale nonce'],
    [{ timeStamp: 1 }, 'stale nonce'],
    [{ consumerKey: undefined, consumerSecret: undefined }, 'unsigned'],
    [{ signatureMethod: 'RSA-SHA1' }, 'unsigned'],
    [{ signatureMethod: undefined }, 'HMAC-SHA1 is used'],
    [{ signatureMethod: 'ROT13' }, '"ROT13" is not known'],
    [{ disableHeaderEncoding: true }, 'always percent-encoded'],
  ])('reports %j', async (fields, words) => {
    const { first, remarks } = await readOne({ auth: oauth1(fields) });
    expect(first.auth).toMatchObject({ kind: 'oauth1', nonce: '', timestamp: '' });
    expect(remarks).toMatch(new RegExp(`^.*${words}.* @ One$`));
  });

  it('decides placement and body hash for each request, after inheritance', async () => {
    const items = [
      request('get'),
      request('form', { method: 'POST', body: FORM }),
      request('patch', { method: 'PATCH', body: FORM }),
      request('json', { method: 'PUT', body: { mode: 'raw', raw: '{}' } }),
    ];
    const { requests } = await read(
      collection(items, { auth: oauth1({ addParamsToHeader: false, includeBodyHash: true }) }),
    );
    expect(
      Object.values(requests).map(({ auth, effectiveAuth }) => [
        auth.kind,
        effectiveAuth.placement,
        effectiveAuth.bodyHash,
      ]),
    ).toEqual([
      ['inherit', 'query', 'auto'],
      ['oauth1', 'body', 'off'],
      ['oauth1', 'query', 'off'],
      ['inherit', 'query', 'auto'],
    ]);
  });

  it('inherits the nearest whole auth, and stops at noauth', async () => {
    const items = [
      request('null', { auth: null }),
      {
        name: 'Inner',
        auth: oauth1({ consumerKey: 'inner' }),
        item: [{ name: 'Deep', item: [request('deep')] }],
      },
      { name: 'Open', auth: { type: 'noauth' }, item: [request('open')] },
    ];
    const { requests, summary } = await read(collection(items, { auth: oauth1({ token: 'root' }) }));
    expect(requests.null.effectiveAuth).toMatchObject({ consumerKey: 'ck', token: 'root' });
    expect(requests.deep.effectiveAuth).toMatchObject({ consumerKey: 'inner', token: '' });
    expect(requests.open.effectiveAuth).toEqual({ kind: 'none' });
    expect(summary).toMatchObject({ requests: 3, oauth1Requests: 2 });
  });

  it('removes what Postman replaces when it signs', async () => {
    const { first, remarks } = await readOne({
      auth: oauth1(),
      method: 'POST',
      url: 'https://a.test/?oauth_nonce=1&oauth_own=2',
      header: [{ key: 'authorization', value: 'OAuth old' }],
      body: {
        mode: 'urlencoded',
        urlencoded: [{ key: 'oauth_signature' }, { key: 'off', value: 'x', disabled: true }],
      },
    });
    expect(first).toMatchObject({
      url: 'https://a.test/?oauth_own=2',
      headers: [],
      body: { fields: [row('off', 'x', false)] },
    });
    expect(remarks).toMatch(/oauth_\* parameters were dropped.*\n.*Authorization header was dropped/);
  });

  it('warns that a raw form body is signed here', async () => {
    const header = [{ key: 'Content-Type', value: 'application/x-www-form-urlencoded' }];
    const { remarks } = await readOne({
      auth: oauth1(),
      method: 'POST',
      header,
      body: { mode: 'raw', raw: 'a=1' },
    });
    expect(remarks).toContain('does not sign a raw body');
  });

  it('keeps a usable key that comes with its certificate', async () => {
    const key = generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey;
    const privateKey = `-----BEGIN CERTIFICATE-----\nMIIB\n-----END CERTIFICATE-----\n${key.export({ type: 'pkcs1', format: 'pem' })}`;
    const { first } = await readOne({ auth: oauth1({ signatureMethod: 'RSA-SHA1', privateKey }) });
    expect(parsePrivateKey(first.auth.privateKey, '').equals(key)).toBe(true);
  });
});

describe('requests', () => {
  it('carries Basic and Bearer over, and reports any other auth', async () => {
    const { requests, remarks } = await read(
      collection([
        request('basic', { auth: { type: 'basic', basic: { username: 'u', password: 'p' } } }),
        request('bearer', { auth: { type: 'bearer', bearer: [{ key: 'token', value: 'b' }] } }),
        request('hawk', { auth: { type: 'hawk' } }),
      ]),
    );
    expect(Object.values(requests).map(({ auth }) => auth)).toEqual([
      { kind: 'basic', username: 'u', password: 'p' },
      { kind: 'bearer', bearerToken: 'b' },
      { kind: 'none' },
    ]);
    expect(remarks).toMatch(/"hawk" is not supported.* @ hawk/);
  });

  it('builds the URL from its parts', async () => {
    const url = {
      raw: 'stale',
      host: ['a', 'test'],
      port: 81,
      path: ['users', ':id', ':open'],
      query: [
        { key: 'off', value: '1', disabled: true },
        { key: 'f[1]', value: 'a&b%20' },
        { key: 'bare', value: null },
      ],
      variable: [{ key: 'id', value: 7 }, { key: 'open' }],
    };
    expect((await readOne({ url })).first).toMatchObject({
      url: 'http://a.test:81/users/7/{{open}}?f[1]=a%26b%20&bare',
      disabledParams: [{ position: 0, name: 'off', value: '1' }],
    });
  });

  it.each([
    [
      { mode: 'raw', raw: '<a/>', options: { raw: { language: 'xml' } } },
      { kind: 'xml', text: '<a/>' },
    ],
    [
      { mode: 'raw', raw: '// note\n{"u":"http://a"}', options: { raw: { language: 'json' } } },
      { kind: 'json', text: '\n{"u":"http://a"}' },
    ],
    [
      { mode: 'graphql', graphql: { query: '{ "a" }', variables: '{"n":{{n}}}' } },
      { text: '{"query": "{ \\"a\\" }", "variables": {"n":{{n}}}}' },
    ],
    [
      { mode: 'file', file: { src: 'a.bin' } },
      { kind: 'file', path: 'a.bin' },
    ],
    [
      { mode: 'formdata', formdata: [{ key: 'f', type: 'file', src: ['a', 'b'] }] },
      { parts: [{ value: 'a', isFile: true }, { value: 'b' }] },
    ],
  ])('reads the body %j', async (body, expected) => {
    expect((await readOne({ method: 'POST', body })).first.body).toMatchObject(expected);
  });

  it('leaves out a GET body unless pruning is off, and inherits behaviour', async () => {
    const kept = {
      ...request('kept', { body: FORM }),
      protocolProfileBehavior: { disableBodyPruning: true },
    };
    const behaviour = { protocolProfileBehavior: { followRedirects: false, strictSSL: false } };
    const { requests, remarks } = await read(
      collection([request('pruned', { body: FORM }), kept], behaviour),
    );
    expect(requests.pruned.body.kind).toBe('none');
    expect(requests.kept).toMatchObject({
      body: { kind: 'form' },
      settings: { followRedirects: false, verifyTls: false },
    });
    expect(remarks).toMatch(/does not send was dropped. @ pruned\nTLS verification is off/);
  });

  it('reports scripts, but not empty ones, and says when one signs', async () => {
    const withScript = (name: string, exec: unknown) => ({ ...request(name), event: [{ script: { exec } }] });
    const { remarks } = await read(
      collection([withScript('empty', ['']), withScript('signer', 'add("oauth_signature")')]),
    );
    expect(remarks).toMatch(
      /^Scripts and tests were dropped.* @ signer\nA dropped script signed requests.* @ signer$/,
    );
  });
});

describe('environments', () => {
  const values = [
    { key: 'host', value: 'a.test', enabled: false },
    { key: 'unset', value: null },
    { key: 'pin', value: 1234, type: 'secret' },
    { key: 'client_secret', value: 'x' },
  ];

  it('joins the collection that comes with them', async () => {
    const { collection: imported } = await read({ name: 'Live', values }, collection([]));
    expect(imported.environments).toEqual([
      {
        name: 'Live',
        variables: [
          { name: 'host', value: 'a.test', enabled: false, secret: false },
          { name: 'unset', value: '', enabled: true, secret: false },
          { name: 'pin', value: '1234', enabled: true, secret: true },
          { name: 'client_secret', value: 'x', enabled: true, secret: true },
        ],
      },
    ]);
  });

  it('puts globals below the collection’s own variables', async () => {
    const globals = {
      values: [
        { key: 'a', value: 'global' },
        { key: 'b', value: 'global' },
      ],
      _postman_variable_scope: 'globals',
    };
    const { collection: imported } = await read(
      collection([], { variable: [{ key: 'a', value: 'own' }] }),
      globals,
    );
    expect(imported.variables).toMatchObject([
      { name: 'a', value: 'own' },
      { name: 'b', value: 'global' },
    ]);
  });

  it('turns a vault reference into a secret variable, and reports generated ones', async () => {
    const { first, collection, remarks } = await readOne({
      url: '{{base}}/{{$guid}}',
      auth: oauth1({ consumerSecret: '{{vault:shop}}' }),
    });
    expect(first.auth.consumerSecret).toBe('{{shop}}');
    expect(collection.variables).toEqual([{ name: 'shop', value: '', secret: true, enabled: true }]);
    expect(remarks).toContain('{{$guid}} is not generated here');
  });
});

it.each([
  [{ requests: [], order: [] }, 'format 1 is not supported'],
  ['$kind: http-request\nurl: https://a.test', 'format 3 is not supported'],
  [
    collection([request('One', { header: 7 })]),
    'item "One" has a missing or unexpected value at request.header',
  ],
])('refuses %j', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

it.each(['secret', 'Secret', ' SECRET '])('keeps a variable of type %j secret', async (type) => {
  const { collection } = await read({ name: 'Live', values: [{ key: 'pin', value: '1234', type }] });
  expect(collection.environments[0].variables).toMatchObject([{ name: 'pin', secret: true }]);
});

it.each(['\n', '\r\n', '\r'])('reads headers written as text, with %j and a blank line', async (end) => {
  const { first } = await readOne({ header: ['A: 1', '', 'B: x:y'].join(end) });
  expect(first.headers).toEqual([row('A', '1'), row('B', 'x:y')]);
});
