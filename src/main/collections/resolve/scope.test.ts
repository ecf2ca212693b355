import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { newOAuth1Auth, newRequest } from '@shared/request-defaults';
import { expect, test, vi } from 'vitest';
import { folderOf } from '../testing/folders';
import { openFiles } from '../testing/workspace';

const variables = (values) =>
  `variables:\n${Object.entries(values)
    .map(([name, value]) => `  - {name: ${name}, value: "${value}"}\n`)
    .join('')}`;
const inheriting = (fields) => newRequest({ auth: { kind: 'inherit' }, ...fields });
const row = (name, value, enabled = true) => ({ name, value, enabled });

test('the environment wins over the inner folder, and that over the collection', async () => {
  const { resolve } = await openFiles({
    'collection.yaml': variables({
      a: 'collection',
      b: 'collection',
      c: 'collection',
      all: '{{a}}/{{ b }}/{{c}}',
    }),
    'f/folder.yaml': variables({ a: 'folder', b: 'folder' }),
    'environments/e.environment.yaml': variables({ a: 'environment' }),
  });
  const { request } = await resolve(inheriting({ url: '{{sandbox}}/{{all}}/{{$braces}}a}}' }), 'f', 'e');
  expect(request.url).toBe('http://127.0.0.1:1/environment/folder/collection/{{a}}');
});

test('credentials come from the nearest folder that has any', async () => {
  const { resolve } = await openFiles({
    'collection.yaml': 'auth: {kind: oauth1, consumerKey: top}',
    'plain/folder.yaml': 'name: Plain',
    'own/folder.yaml': 'auth: {kind: basic, username: own}',
    'own/open/folder.yaml': 'auth: {kind: none}',
    'broken/folder.yaml': 'auth: [',
  });
  const authIn = async (folder) => (await resolve(inheriting(), folder)).request.auth;
  expect(await authIn('plain')).toMatchObject({ consumerKey: 'top' });
  expect(await authIn('own')).toMatchObject({ username: 'own' });
  expect(await authIn('own/open')).toEqual({ kind: 'none' });
  await expect(authIn('broken')).rejects.toThrow('broken/folder.yaml, line');
});

test('variables work in every field', async () => {
  const { resolve } = await openFiles({ 'collection.yaml': variables({ v: '$&' }) });
  const draft = (v, body) =>
    newRequest({
      method: v,
      url: v,
      headers: [row(v, v)],
      body,
      auth: newOAuth1Auth({
        consumerKey: v,
        tokenSecret: v,
        realm: v,
        accessTokenUrl: v,
        extraParams: [row(v, v)],
      }),
    });
  const bodies = [
    (v) => ({ kind: 'form', fields: [row(v, v)] }),
    (v) => ({ kind: 'json', text: `{"a":{"b":"${v}"}}` }),
    (v) => ({ kind: 'file', path: v }),
    (v) => ({ kind: 'multipart', parts: [{ ...row(v, v), isFile: true, contentType: v }] }),
  ];
  for (const body of bodies)
    expect((await resolve(draft('{{v}}', body('{{v}}')))).request).toEqual(draft('$&', body('$&')));
});

test('a variable that is undefined, circular or explosive is named, with its field', async () => {
  const laughs = Object.fromEntries(
    Array.from({ length: 30 }, (_, n) => [`l${n}`, `{{l${n + 1}}}`.repeat(9)]),
  );
  const { resolve } = await openFiles({
    'collection.yaml': variables({ a: '{{b}}', b: '{{a}}', outer: '{{constructor}}', ...laughs, l30: 'ha' }),
  });
  const failureOf = (fields) => resolve(inheriting(fields)).catch(({ failure }) => failure);
  expect(await failureOf({ url: '{{nope}}' })).toMatchObject({
    field: 'url',
    message: 'The variable {{nope}} is not defined.',
  });
  expect(await failureOf({ headers: [row('A', '{{nope}}', false), row('B', '{{a}}')] })).toMatchObject({
    field: 'headers.1',
    message: 'The variable {{a}} is circular: {{a}} → {{b}} → {{a}}.',
  });
  expect(
    await failureOf({ auth: newOAuth1Auth({ token: '{{outer}}', privateKey: '{{unused}}' }) }),
  ).toMatchObject({
    field: 'auth.token',
    message: 'The variable {{constructor}}, which {{outer}} uses, is not defined.',
  });
  expect(await failureOf({ url: '{{l0}}' })).toMatchObject({ code: 'limit-exceeded' });
});

test('.env supplies secrets, which are listed but never shown', async () => {
  const { resolve, call, dir } = await openFiles({
    'collection.yaml': 'variables:\n- {name: s, secret: true}\n- {name: uses, value: "x{{s}}"}',
    'environments/live.environment.yaml': 'variables: [{name: s, secret: true, key: LIVE_S}]',
    '.env': Buffer.from('\ufeffexport s="one"\r\nKEY=two # note\r\nplain=three\r\n', 'utf16le'),
  });
  const resolved = await resolve(inheriting({ url: '{{s}} {{secret:KEY}} {{plain}}' }));
  expect(resolved).toMatchObject({ request: { url: 'one two three' }, secrets: ['one', 'two', 'three'] });
  await expect(resolve(inheriting({ url: '{{s}}' }), '', 'live')).rejects.toThrow(
    'The secret s has no value',
  );
  const context = await call('context', { scope: { collection: dir, folder: '', environment: null } });
  expect(context.variables).toMatchObject([
    { value: '', secret: true },
    { value: '', secret: true },
  ]);
});

test('the window gives a collection nothing from the process environment or from another collection', async () => {
  vi.stubEnv('CLOUD_KEY', 'private');
  const { resolve, workspace, handlers } = await openFiles({
    'collection.yaml': 'variables: [{name: CLOUD_KEY, secret: true}]',
  });
  const request = newRequest({ auth: { kind: 'bearer', bearerToken: 'private' } });
  await handlers['collections.addRequest']({
    dir: await workspace.open(folderOf()),
    path: '',
    name: 'A',
    request,
  });
  for (const url of ['{{CLOUD_KEY}}', '{{secret:CLOUD_KEY}}', '{{secret:A_BEARER_TOKEN}}']) {
    await expect(resolve(inheriting({ url }))).rejects.toThrow('has no value');
  }
});

test('a file outside the folder is read only once it has been allowed', async () => {
  const parent = folderOf({
    'c/body.txt': 'inside',
    'c-private/key.pem': 'outside',
    'c-private/.env': 'A=1',
  });
  const key = join(parent, 'c-private/key.pem');
  symlinkSync(key, join(parent, 'c/link.pem'));
  symlinkSync(join(parent, 'c-private'), join(parent, 'c/keys'));
  symlinkSync(join(parent, 'c-private/.env'), join(parent, 'c/.env'));
  const { resolve, call, dir } = await openFiles(join(parent, 'c'));
  const { readFile } = await resolve(inheriting());
  const paths = [key, '../c-private/key.pem', 'link.pem', 'keys/key.pem'];

  expect(String(await readFile('body.txt'))).toBe('inside');
  for (const path of paths)
    await expect(readFile(path)).rejects.toMatchObject({ failure: { code: 'needs-permission' } });
  const scope = { collection: dir, folder: '', environment: null };
  expect(await call('filesToAllow', { scope, paths: [...paths, 'body.txt'] })).toEqual([key]);
  await call('allowFile', { file: key });
  for (const path of paths) expect(String(await readFile(path))).toBe('outside');

  await expect(readFile('keys/.env')).rejects.toThrow('outside');
  await expect(resolve(inheriting({ url: '{{A}}' }))).rejects.toThrow('.env leads outside');
  await expect(call('writeDotenv')).rejects.toThrow('.env leads outside');
  const save = { path: 'keys/a.request.yaml', name: 'A', request: newRequest(), base: null };
  await expect(call('saveRequest', save)).rejects.toThrow('leads outside');
});
