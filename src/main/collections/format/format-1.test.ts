import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { createCollection } from '../create';
import { loadCollection } from '../load';
import { filesIn } from '../testing/files';
import { folderOf } from '../testing/folders';
import { collectionJsonSchema } from '../testing/json-schema';
import { exampleCollection } from '../workspace/examples';
import { requestCodec } from './codecs';
import { decodeYaml, toYaml } from './yaml-text';

const FROZEN = fileURLToPath(new URL('../fixtures/format-1', import.meta.url));
const PUBLISHED = '../../../../docs/collection.schema.json';

const row = (name, value, enabled = true) => ({ name, value, enabled });

test('format 1 keeps its meaning', async () => {
  const { index, ...collection } = await loadCollection(FROZEN);
  expect(collection.problems).toEqual([]);
  expect(collection.items.map(({ name }) => name)).toEqual(['Orders', 'Every field', 'Bare']);
  expect(collection.description).toBe("The shop's API.\nTwo lines.");
  expect(collection.auth).toMatchObject({
    signatureMethod: 'HMAC-SHA1',
    placement: 'header',
    version: '1.0',
    bodyHash: 'off',
    sendEmptyToken: false,
    errorInBody: false,
    token: '',
    dialect: '',
  });
  expect(collection.variables.slice(2)).toEqual([
    { ...row('tokenSecret', ''), secret: true },
    { ...row('retired', '007', false), secret: false },
  ]);
  expect(collection.environments[0].variables[1]).toMatchObject({
    secret: true,
    key: 'STAGING_TOKEN_SECRET',
  });
  expect(index.get('bare.request.yaml').request).toEqual({
    method: 'GET',
    url: '{{base}}/ping',
    disabledParams: [],
    headers: [],
    body: { kind: 'none' },
    auth: { kind: 'inherit' },
    settings: {
      timeoutMs: 30_000,
      followRedirects: true,
      trustRedirects: false,
      verifyTls: true,
      expectedStatus: null,
    },
  });
  // Another parser's reading of a file that spells out every field.
  const { format, name, description, ...spelt } = parse(filesIn(FROZEN)['every-field.request.yaml']);
  expect(index.get('every-field.request.yaml').request).toMatchObject(spelt);
  expect(index.get('orders').auth).toEqual({
    kind: 'basic',
    username: 'clerk',
    password: '{{secret:ORDERS_PASSWORD}}',
  });
  expect(index.get('orders/archive').auth).toEqual({ kind: 'none' });
  expect(index.get('orders/form.request.yaml').request.body.fields).toEqual([row('sku', 'thé & café')]);
  expect(index.get('orders/file.request.yaml').request.body).toEqual({ kind: 'file', path: 'orders.csv' });
  expect(index.get('orders/archive/upload.request.yaml').request.body.parts).toEqual([
    { ...row('title', 'Photo'), isFile: false, contentType: '' },
    { ...row('image', 'photo.png'), isFile: true, contentType: 'image/png' },
  ]);
});

test('writing it again gives the same bytes', async () => {
  const copy = await createCollection(folderOf(), await loadCollection(FROZEN));
  expect(filesIn(copy)).toEqual({ ...filesIn(FROZEN), '.env': '', '.gitignore': '.env\n' });
});

test('the published JSON Schema is the one that the reader uses', async () => {
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  const input = JSON.stringify(collectionJsonSchema());
  const formatted = execFileSync(process.execPath, [biome, 'format', '--stdin-file-path=schema.json'], {
    input,
  });
  // After a change to the format, `vitest run --update` publishes it.
  await expect(String(formatted)).toMatchFileSnapshot(PUBLISHED);
});

test('the JSON Schema accepts what we write, and rejects what we would', async () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(collectionJsonSchema());
  const examples = filesIn(await createCollection(folderOf(), exampleCollection()));
  const written = [...Object.entries(filesIn(FROZEN)), ...Object.entries(examples)].filter(([path]) =>
    path.endsWith('.yaml'),
  );
  expect(written.length).toBeGreaterThan(20);
  for (const [path, text] of written) expect(validate(parse(text)) || validate.errors, path).toBe(true);

  expect(validate(parse('url: a\nauth: {kind: oauth1, version: 1.0, token: 12}\nx-owner: me'))).toBe(true);
  const wrong = [
    'method: GET',
    'url: a\nformat: 2',
    'url: a\nheaders: 3',
    'auth: {kind: oauth2}',
    'variables: [{secret: maybe}]',
  ];
  for (const text of wrong) expect(validate(parse(text)), text).toBe(false);
});

test('an unticked row keeps whether it has an equals sign', () => {
  const text = 'url: a\ndisabledParams: [{name: flag, bare: true}, {name: empty, position: 1}]';
  const written = toYaml(requestCodec.encode(decodeYaml(text, requestCodec)));
  expect(parse(written).disabledParams).toEqual([
    { position: 0, name: 'flag', value: '', bare: true },
    { position: 1, name: 'empty', value: '' },
  ]);
});
