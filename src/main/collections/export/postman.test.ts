import { newCollection, newFolder, newVariable } from '@shared/collection';
import { newOAuth1Auth, newRequest } from '@shared/request-defaults';
import { expect, it } from 'vitest';
import { read, row } from '../import/testing/read';
import { exportToPostman } from './postman';

const item = (name: string, fields = {}) => ({
  kind: 'request',
  name,
  description: '',
  request: newRequest({ url: 'https://a.test/', auth: { kind: 'inherit' }, ...fields }),
});
const oauth1 = (fields = {}) => newOAuth1Auth({ consumerKey: 'k', consumerSecret: 's', ...fields });

it('imports again as the collection that it came from', async () => {
  const parts = [{ ...row('f', 'a.png'), isFile: true, contentType: 'image/png' }];
  const collection = newCollection('Shop', {
    description: 'Notes',
    auth: oauth1({
      token: 't',
      tokenSecret: 'ts',
      realm: 'r',
      callback: 'oob',
      verifier: 'v',
      bodyHash: 'auto',
    }),
    variables: [newVariable('off', '1', { enabled: false })],
    environments: [{ name: 'Live', variables: [newVariable('pin', '1234', { secret: true })] }],
    items: [
      item('query', {
        url: 'http://[::1]:81/a//b/?f[1]=%20&bare',
        disabledParams: [
          { position: 1, name: 'x', value: 'y' },
          { position: 3, name: 'flag', value: '', bare: true },
        ],
      }),
      item('JSON', { url: '{{base}}', headers: [row('A', 'b', false)], body: { kind: 'json', text: '{}' } }),
      newFolder('Others', {
        auth: { kind: 'basic', username: 'u', password: 'p' },
        items: [
          item('parts', { method: 'PUT', body: { kind: 'multipart', parts }, auth: { kind: 'none' } }),
          item('form', {
            body: { kind: 'form', fields: [row('a', '&')] },
            auth: { kind: 'bearer', bearerToken: 'b' },
          }),
        ],
      }),
    ],
  });
  const exported = exportToPostman(collection, true);
  expect((await read(exported.collection, exported.environments[0].text)).collection).toEqual(collection);
  expect(exported.remarks).toEqual([]);
});

it('leaves out every secret, even one written into a file by hand', () => {
  const collection = newCollection('Shop', {
    auth: oauth1({ consumerSecret: '{{secret:SHOP}}', tokenSecret: '{{unmarked}}' }),
    variables: [newVariable('unmarked', 'MARK'), newVariable('site', 'https://u:MARK@a.test')],
    environments: [{ name: 'Live', variables: [newVariable('pin', 'MARK', { secret: true })] }],
    items: [
      newFolder('Folder', {
        auth: { kind: 'basic', username: 'u', password: 'MARK' },
        variables: [newVariable('inner', 'MARK', { secret: true })],
        items: [
          item('One', {
            url: 'https://a.test/?api_key=MARK&v={{inner}}',
            headers: [row('Cookie', 'a=MARK')],
          }),
        ],
      }),
    ],
  });
  const exported = exportToPostman(collection, false);
  expect(JSON.stringify(exported)).not.toContain('MARK');
  const { auth, variable } = JSON.parse(exported.collection);
  expect(auth.oauth1).toContainEqual({ key: 'consumerSecret', value: '{{SHOP}}', type: 'string' });
  expect(variable).toEqual(
    expect.arrayContaining([
      { key: 'SHOP', value: '' },
      { key: 'inner', value: '' },
    ]),
  );
});

it('gives a folder its own auth when its variables change the inherited one', async () => {
  const folder = newFolder('Folder', { variables: [newVariable('key', 'inner')], items: [item('One')] });
  const collection = newCollection('Shop', { auth: oauth1({ consumerKey: '{{key}}' }), items: [folder] });
  const { first } = await read(exportToPostman(collection, true).collection);
  expect(first).toMatchObject({ auth: { kind: 'inherit' }, effectiveAuth: { consumerKey: 'inner' } });
});

it('lets an environment win over a folder variable, as it does here', async () => {
  const folder = newFolder('Folder', {
    variables: [newVariable('base', 'a')],
    items: [item('One', { url: '{{base}}/x' })],
  });
  const environments = [{ name: 'Live', variables: [newVariable('base', 'b')] }];
  const { first, collection } = await read(
    exportToPostman(newCollection('Shop', { items: [folder], environments }), true).collection,
  );
  expect(first.url).toBe('{{base}}/x');
  expect(collection.variables).toEqual([newVariable('base', 'a')]);
});

it.each([
  [{ dialect: 'woocommerce' }, 'no woocommerce dialect'],
  [{ signatureMethod: 'HMAC-SHA1-Accessor' }, 'cannot sign with'],
  [{ signatureMethod: 'RSA-SHA1', privateKeyFile: 'k.pem' }, 'reads no key file'],
  [{ consumerSecret: '' }, 'unsigned'],
  [{ placement: 'query' }, 'in the body, not the query'],
  [{ bodyHash: 'auto' }, 'no body hash'],
  [{ extraParams: [row('x', '1')] }, 'went into the query'],
  [{ authorizeUrl: 'https://a.test' }, 'no OAuth 1 token flow'],
])('reports what Postman makes of %j', (fields, words) => {
  const request = item('One', { method: 'POST', body: { kind: 'form', fields: [] }, auth: oauth1(fields) });
  const { remarks } = exportToPostman(newCollection('Shop', { items: [request] }), true);
  expect(remarks).toEqual([{ message: expect.stringContaining(words), places: ['One'] }]);
});

it('refuses folder variables that multiply without bound', () => {
  const variables = Array.from({ length: 40 }, (_, level) =>
    newVariable(`v${level + 1}`, `{{v${level}}}{{v${level}}}`.padEnd(1000)),
  );
  expect(() =>
    exportToPostman(newCollection('Shop', { items: [newFolder('F', { variables })] }), true),
  ).toThrow('grows past');
});
