import { describe, expect, it } from 'vitest';
import { read, row } from '../testing/read';

const OAUTH1 = { type: 'oauth1', consumerKey: 'ck', consumerSecret: 'cs' };

const v4 = (...resources: object[]) => ({ _type: 'export', __export_format: 4, resources });
const resource =
  (_type: string) =>
  (name: string, parentId: string | null, fields = {}) => ({ _type, _id: name, name, parentId, ...fields });
const [workspace, folder, request, environment] = [
  'workspace',
  'request_group',
  'request',
  'environment',
].map(resource);
const readOne = (fields: object) =>
  read(v4(request('One', '__WORKSPACE_ID__', { url: 'https://a.test', ...fields })));

describe('format 4', () => {
  it('reads OAuth 1 settings, with their defaults', async () => {
    const fields = { tokenSecret: 'ts', callback: 'oob', verifier: 'v', realm: 'r', privateKey: 'k' };
    const { first, remarks } = await readOne({
      authentication: { ...OAUTH1, ...fields, tokenKey: 't', nonce: 'old', includeBodyHash: true },
    });
    expect(first.auth).toMatchObject({
      ...fields,
      token: 't',
      consumerSecret: 'cs',
      signatureMethod: 'HMAC-SHA1',
      version: '1.0',
      placement: 'header',
      bodyHash: 'off',
      nonce: '',
    });
    expect(remarks).toMatch(/"Hash body" was dropped.*\nA stale nonce/);
  });

  it('falls through empty, missing and disabled auth, and stops at none', async () => {
    const { requests } = await read(
      v4(
        folder('outer', '__WORKSPACE_ID__', { authentication: OAUTH1 }),
        folder('inner', 'outer', { authentication: { type: 'basic', disabled: true } }),
        request('empty', 'inner', { authentication: {} }),
        request('missing', 'inner'),
        request('disabled', 'inner', { authentication: { type: 'bearer', disabled: true } }),
        request('none', 'inner', { authentication: { type: 'none' } }),
        request('by hand', 'inner', { headers: [{ name: 'Authorization', value: 'Token x' }] }),
      ),
    );
    expect(Object.values(requests).map(({ effectiveAuth }) => effectiveAuth.kind)).toEqual([
      'oauth1',
      'oauth1',
      'oauth1',
      'none',
      'none',
    ]);
    expect(requests['by hand'].headers).toEqual([row('Authorization', 'Token x')]);
  });

  it('joins parameters to the URL’s own, and translates variables', async () => {
    const { first, remarks } = await readOne({
      url: "{{ _.api.base }}/{{ plain }}/{{ _['a-b'] }}?a=1",
      parameters: [
        { name: 'off', value: 'x', disabled: true },
        { name: 'q', value: 'a+b & {{ _.q }}' },
      ],
      body: {
        mimeType: 'application/x-www-form-urlencoded',
        params: [{ name: 'id', value: "{% uuid 'v4' %}", disabled: true }],
      },
    });
    expect(first).toMatchObject({
      url: '{{api.base}}/{{plain}}/{{a-b}}?a=1&q=a%2Bb%20%26%20{{q}}',
      disabledParams: [{ position: 1, name: 'off', value: 'x' }],
      body: { kind: 'form', fields: [row('id', "{% uuid 'v4' %}", false)] },
    });
    expect(remarks).toContain('Template tags and filters are not supported');
  });

  it('reads the order, folder headers and every kind of environment', async () => {
    const { collection, requests, remarks } = await read(
      v4(
        workspace('Shop', null),
        folder('F', 'Shop', {
          environment: { api: { host: 'f' } },
          headers: [
            { name: 'A', value: 'f' },
            { name: 'B', value: 'f' },
          ],
        }),
        request('second', 'F', { metaSortKey: 2 }),
        request('first', 'F', { metaSortKey: -1.5, headers: [{ name: 'a', value: 'own' }] }),
        environment('Base', 'Shop', { data: { n: 1 } }),
        environment('Mine', 'Base', {
          isPrivate: true,
          data: { api: { host: 'm' }, __insomnia_vault: { key: '••••••' } },
        }),
      ),
    );
    expect(Object.keys(requests)).toEqual(['first', 'second']);
    expect(requests.first.headers).toEqual([row('B', 'f'), row('a', 'own')]);
    expect(collection).toMatchObject({
      name: 'Shop',
      variables: [{ name: 'n', value: '1', secret: false }],
      items: [{ variables: [{ name: 'api.host', value: 'f' }] }],
      environments: [
        {
          name: 'Mine',
          variables: [
            { name: 'api.host', secret: true },
            { name: 'vault.key', value: '', secret: true },
          ],
        },
      ],
    });
    expect(remarks).toMatch(/no values from Insomnia’s vault.*\n.*the environment’s value wins. @ F/);
  });

  it('reports what it cannot place, even in a circle', async () => {
    const { summary, remarks } = await read(
      v4(
        request('kept', null),
        resource('grpc_request')('rpc', null),
        resource('unit_test')('t', null),
        folder('a', 'b'),
        folder('b', 'a'),
      ),
    );
    expect(summary.requests).toBe(1);
    expect(remarks).toMatch(/"unit_test".*\n.*"request_group".*\n.*not HTTP was dropped. @ rpc/);
  });
});

describe('format 5', () => {
  it.each(['collection', 'spec'])('keeps the consumer secret and any method in a %s', async (kind) => {
    const { collection, requests, remarks } = await read(`type: ${kind}.insomnia.rest/5.0
name: Shop
collection:
  - name: Signed
    authentication:
      type: oauth1
      consumerSecret: 007
      tokenKey: 12345678901234567890
      signatureMethod: HMAC-SHA512
      version: 1.0
    children:
      - name: Upload
        url: a.test/:id
        method: POST
        pathParameters: [{ name: id, value: a/b }]
        body: { mimeType: multipart/form-data, params: [{ name: f, type: file, fileName: a.png }] }
        settings: { followRedirects: off }
        scripts: { preRequest: x() }
  - name: Empty folder
  - { name: Socket, url: "wss://a.test", meta: { id: ws-req_1 } }
environments:
  data: { base: "https://a.test" }
  subEnvironments: [{ name: Live }]
`);
    expect(requests.Upload).toMatchObject({
      url: 'http://a.test/a%2Fb',
      body: { parts: [{ name: 'f', value: 'a.png', isFile: true }] },
      settings: { followRedirects: false },
      effectiveAuth: {
        consumerSecret: '007',
        token: '12345678901234567890',
        signatureMethod: 'HMAC-SHA512',
        version: '1.0',
      },
    });
    expect(collection).toMatchObject({
      items: [{ name: 'Signed' }, { kind: 'folder', name: 'Empty folder' }],
      variables: [{ name: 'base' }],
      environments: [{ name: 'Live', variables: [] }],
    });
    expect(remarks).toMatch(
      /Scripts.* @ Signed \/ Upload\n.*not HTTP.* @ Socket\nThe file a.png was not read/,
    );
  });

  it('refuses a later format', async () => {
    await expect(read('type: collection.insomnia.rest/6.0')).rejects.toThrow(
      '"collection.insomnia.rest/6.0" is not supported',
    );
  });
});

describe('request settings', () => {
  const plus = { url: 'https://a.test?a=b+c' };
  const dots = { url: 'https://a.test/a/../b' };
  const template = { body: { mimeType: 'text/plain', text: '{{a}}' } };

  it.each([
    [{ settingSendCookies: true }, 'Cookie settings were dropped'],
    [{ settings: { cookies: { send: false, store: true } } }, 'Cookie settings were dropped'],
    [{ parameters: [{ name: 'q', value: '{{ _.term }}' }] }, 'Automatic URL encoding was dropped'],
    [plus, 'Automatic URL encoding was dropped'],
    [{ settingEncodeUrl: false, parameters: [{ name: 'a', value: 'b/c' }] }, 'URL encoding was off'],
    [dots, 'resolves . and ..'],
    [{ ...template, settingDisableRenderRequestBody: true }, 'Here they are filled in'],
    [{ ...template, settings: { renderRequestBody: false } }, 'Here they are filled in'],
  ])('%j is reported', async (fields, remark) => {
    expect((await readOne(fields)).remarks).toContain(remark);
  });

  it.each([
    { settingSendCookies: false, settingStoreCookies: false },
    { url: 'https://a.test?a=b%2Bc,d&e=f g', settingEncodeUrl: true },
    { parameters: [{ name: 'q', value: 'a+b' }] },
    { ...plus, settingEncodeUrl: false },
    { ...plus, settings: { encodeUrl: false } },
    { ...dots, settings: { rebuildPath: false } },
    { settingDisableRenderRequestBody: true },
  ])('%j changes nothing, and is not', async (fields) => {
    expect((await readOne(fields)).remarks).toBe('');
  });
});
