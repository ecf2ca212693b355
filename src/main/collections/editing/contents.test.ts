import { execFileSync } from 'node:child_process';
import { chmodSync, lstatSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newVariable } from '@shared/collection';
import { newOAuth1Auth, newRequest } from '@shared/request-defaults';
import { expect, onTestFinished, test, vi } from 'vitest';
import writeFileAtomic from 'write-file-atomic';
import { filesIn, writeFiles } from '../testing/files';
import { folderOf } from '../testing/folders';
import { openFiles } from '../testing/workspace';

vi.mock('write-file-atomic', async (original) => ({ default: vi.fn((await original()).default) }));

const PATH = 'shop.request.yaml';
const secretOf = async ({ call }, path = PATH) =>
  (await call('readRequest', { path })).request.auth.consumerSecret;
const typing = (consumerSecret) => (base) => ({ auth: { ...base.auth, consumerSecret } });

async function withSavedRequest(options) {
  const opened = await openFiles({}, options);
  const request = newRequest({ auth: newOAuth1Auth({ consumerKey: 'key', consumerSecret: 'MARKED-first' }) });
  await opened.call('addRequest', { path: '', name: 'Shop', request });
  return opened;
}

test('typed secrets reach no file, and are back in their fields after a restart', async () => {
  const { call, dir, data } = await openFiles();
  const request = newRequest({
    url: 'https://me:MARKED-1@shop.example/?consumer_secret=MARKED-2',
    headers: [{ name: 'Authorization', value: 'Bearer MARKED-3', enabled: true }],
    body: { kind: 'form', fields: [{ name: 'x_auth_password', value: 'MARKED-4', enabled: true }] },
    auth: newOAuth1Auth({
      consumerSecret: ' MARKED-5 ',
      tokenSecret: 'MARKED-6{{x}}',
      privateKey: 'MARKED-7\nMARKED-8\n',
    }),
  });
  await call('addRequest', { path: '', name: 'Shop', request });
  const settings = {
    name: 'Mine',
    description: '',
    auth: { kind: 'basic', username: 'me', password: 'MARKED-9' },
    variables: [newVariable('pin', 'MARKED-10', { secret: true }), newVariable('client_secret', 'MARKED-11')],
  };
  await call('saveGroup', { path: '', settings, base: null });

  expect(JSON.stringify([filesIn(dir), filesIn(data)])).not.toContain('MARKED');
  expect(filesIn(dir)[PATH]).toContain('consumerSecret: "{{secret:SHOP_CONSUMER_SECRET}}"');
  const restarted = await openFiles(dir, { data });
  expect((await restarted.call('readRequest', { path: PATH })).request).toEqual(request);
  expect(await restarted.call('readGroup', { path: '' })).toMatchObject(settings);
});

test('changing a secret changes no file, and clearing it forgets it', async () => {
  const opened = await withSavedRequest();
  const before = filesIn(opened.dir);
  await opened.edit(PATH, typing('MARKED-second'));
  expect(filesIn(opened.dir)).toEqual(before);
  expect(await secretOf(opened)).toBe('MARKED-second');
  await opened.edit(PATH, typing(''));
  expect(await opened.vault.keys('collections/')).toEqual([]);
});

test('a copy has its own secret from the moment that either changes', async () => {
  const opened = await withSavedRequest();
  const copy = await opened.call('duplicate', { path: PATH });
  expect(await secretOf(opened, copy)).toBe('MARKED-first');
  await opened.edit(copy, typing('MARKED-copy'));
  expect([await secretOf(opened), await secretOf(opened, copy)]).toEqual(['MARKED-first', 'MARKED-copy']);
});

test('swapped secrets are not mixed up', async () => {
  const { edit, call } = await withSavedRequest();
  await edit(PATH, ({ auth }) => ({
    auth: { ...auth, consumerSecret: 'MARKED-new', tokenSecret: 'MARKED-first' },
  }));
  const { auth } = (await call('readRequest', { path: PATH })).request;
  expect(auth).toMatchObject({ consumerSecret: 'MARKED-new', tokenSecret: 'MARKED-first' });
});

test('on another machine the reference shows, survives a save, and takes a value for all who share it', async () => {
  const { dir, call } = await withSavedRequest();
  const copy = await call('duplicate', { path: PATH });
  const clone = await openFiles(filesIn(dir));
  await clone.edit(PATH, () => ({ url: 'https://shop.example' }));
  expect(await secretOf(clone)).toBe('{{secret:SHOP_CONSUMER_SECRET}}');
  await clone.edit(PATH, typing('MARKED-theirs'));
  expect(await secretOf(clone, copy)).toBe('MARKED-theirs');
});

test('a vault that cannot be opened is an error, never an empty secret', async () => {
  const { dir, data } = await withSavedRequest();
  const other = await openFiles(dir, { data, account: 'someone else' });
  const { request } = await other.call('readRequest', { path: PATH });
  await expect(other.resolve(request)).rejects.toMatchObject({ failure: { code: 'secrets-locked' } });
  await expect(other.edit(PATH, typing('MARKED-second'))).rejects.toMatchObject({
    failure: { code: 'secrets-locked' },
  });
  await other.edit(PATH, () => ({ url: 'https://shop.example' }));
  expect(await secretOf(await openFiles(dir, { data }))).toBe('MARKED-first');
});

test('a restored draft that lost its secret keeps the file’s reference', async () => {
  const { dir, call } = await withSavedRequest();
  const base = newRequest({
    auth: newOAuth1Auth({ consumerKey: 'key', consumerSecret: '{{$withheld:session/a1}}' }),
  });
  await call('saveRequest', { path: PATH, name: 'Shop', base, request: { ...base, method: 'PUT' } });
  expect(filesIn(dir)[PATH]).toContain('{{secret:SHOP_CONSUMER_SECRET}}');
});

test('a secret that was written into the file by hand stays until it is changed', async () => {
  const { dir, edit } = await openFiles({
    [PATH]: 'url: a\nauth:\n  kind: oauth1\n  consumerSecret: by-hand\n',
  });
  await edit(PATH, () => ({ url: 'b' }));
  expect(filesIn(dir)[PATH]).toBe('url: b\nauth:\n  kind: oauth1\n  consumerSecret: by-hand\n');
  await edit(PATH, typing('MARKED'));
  expect(filesIn(dir)[PATH]).toContain('{{secret:SHOP_CONSUMER_SECRET}}');
});

test('secrets go to .env when asked, and are read from there with no vault', async () => {
  const { dir, call } = await withSavedRequest({ account: '' });
  expect(await call('writeDotenv')).toBe(1);
  expect(filesIn(dir)).toMatchObject({
    '.env': 'SHOP_CONSUMER_SECRET=MARKED-first\n',
    '.gitignore': '.env\n',
  });
  expect(await secretOf(await openFiles(dir, { account: '' }))).toBe('MARKED-first');
});

test('a value typed into a variable that credentials use as a secret becomes one', async () => {
  const { dir, call } = await openFiles({
    [PATH]: 'url: "{{host}}"\nauth: {kind: oauth1, consumerSecret: "{{cs}}"}',
  });
  const variables = [newVariable('cs', 'MARKED'), newVariable('host', 'shop.example')];
  const path = await call('saveEnvironment', {
    path: null,
    environment: { name: 'Live', variables },
    base: null,
  });
  expect(filesIn(dir)[path]).toContain(
    '  - name: cs\n    secret: true\n    key: LIVE_CS\n  - name: host\n    value: shop.example\n',
  );
  expect((await call('readEnvironment', { path })).variables[0].value).toBe('MARKED');
});

test('a new token goes to the variable that is in force', async () => {
  const { dir, call, resolve } = await openFiles({
    'collection.yaml': 'variables: [{name: ts, value: top}]',
    'environments/e.environment.yaml': 'variables: [{name: ts, value: ""}]',
  });
  const scope = { collection: dir, folder: '', environment: 'e' };
  expect(await call('setVariable', { scope, variable: { name: 'ts', value: 'MARKED', secret: true } })).toBe(
    true,
  );
  expect(await call('setVariable', { scope, variable: { name: 'other', value: 'x', secret: false } })).toBe(
    false,
  );
  const urlUnder = async (environment) =>
    (await resolve(newRequest({ url: '{{ts}}' }), '', environment)).request.url;
  expect([await urlUnder('e'), await urlUnder(null)]).toEqual(['MARKED', 'top']);
  expect(JSON.stringify(filesIn(dir))).not.toContain('MARKED');
});

test.each([
  ['changed', 'url: theirs\n', /has changed on disk/],
  ['broken', 'url: [\n', /line 2/],
  ['newer', 'format: 2\nurl: a\n', /format 2/],
])('a file that is %s on disk is left untouched', async (_, text, message) => {
  const { dir, call } = await openFiles({ [PATH]: 'url: a\n' });
  const { request: base } = await call('readRequest', { path: PATH });
  writeFiles(dir, { [PATH]: text });
  await expect(
    call('saveRequest', { path: PATH, name: 'Shop', base, request: { ...base, url: 'mine' } }),
  ).rejects.toThrow(message);
  expect(filesIn(dir)[PATH]).toBe(text);
});

test('a comment added on disk is no conflict, and is kept', async () => {
  const { dir, call } = await openFiles({ [PATH]: 'url: a\n' });
  const { request: base } = await call('readRequest', { path: PATH });
  writeFiles(dir, { [PATH]: '# theirs\nurl: a\n' });
  await call('saveRequest', { path: PATH, name: 'Shop', base, request: { ...base, url: 'mine' } });
  expect(filesIn(dir)[PATH]).toBe('# theirs\nurl: mine\n');
});

test.each([
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the disk is read-only'],
])('after %s the file is whole, and the same save works later', async (code, cause) => {
  const { dir, edit } = await openFiles(folderOf({ [PATH]: 'url: a\n' }));
  vi.mocked(writeFileAtomic).mockRejectedValueOnce(Object.assign(new Error(code), { code }));
  await expect(edit(PATH, () => ({ url: 'b' }))).rejects.toThrow(cause);
  expect(filesIn(dir)).toEqual({ [PATH]: 'url: a\n' });
  await edit(PATH, () => ({ url: 'b' }));
  expect(filesIn(dir)).toEqual({ [PATH]: 'url: b\n' });
});

test.each([
  ['file', 0o777, 0o444],
  ['folder', 0o555, 0o666],
])('a read-only %s is an error, and stays as it was', async (_, folderMode, fileMode) => {
  const { dir, edit } = await openFiles({ [PATH]: 'url: a\n' });
  await edit(PATH, () => ({ url: 'b' }));
  chmodSync(join(dir, PATH), fileMode);
  chmodSync(dir, folderMode);
  // Permissions do not bind root.
  const user = process.geteuid();
  if (user === 0) process.seteuid(65534);
  onTestFinished(() => {
    process.seteuid(user);
    chmodSync(dir, 0o700);
  });
  await expect(edit(PATH, () => ({ url: 'c' }))).rejects.toThrow('permission is denied');
  expect(filesIn(dir)).toEqual({ [PATH]: 'url: b\n' });
});

test('what a kill in mid-save leaves is ignored by git, and goes at the next save', async () => {
  const files = { [PATH]: 'url: a\n', [`${PATH}.20240101`]: 'a backup', 'other.request.yaml': 'url: a\n' };
  const { dir, edit } = await openFiles(files);
  await new Promise((killed) => {
    vi.mocked(writeFileAtomic).mockImplementationOnce((path, content) => {
      writeFileSync(`${path}.1234`, content);
      return new Promise(() => killed(undefined));
    });
    void edit(PATH, () => ({ url: 'b' }));
  });
  const repository = `--git-dir=${folderOf()}`;
  const git = (...args) => execFileSync('git', [repository, `--work-tree=${dir}`, ...args], { cwd: dir });
  git('init', '--quiet');
  const untracked = String(git('ls-files', '--others', '--exclude-standard'));
  expect(untracked.trim().split('\n').sort()).toEqual(Object.keys(files).sort());

  await (await openFiles(dir)).edit('other.request.yaml', () => ({ url: 'c' }));
  expect(filesIn(dir)).toEqual({ ...files, 'other.request.yaml': 'url: c\n' });
});

test.skipIf(process.platform === 'win32')('a save keeps a link, and the file’s permissions', async () => {
  const dir = folderOf({ 'shared.yaml': 'url: a\n' });
  chmodSync(join(dir, 'shared.yaml'), 0o660);
  symlinkSync('shared.yaml', join(dir, PATH));
  await (await openFiles(dir)).edit(PATH, () => ({ url: 'b' }));
  expect(filesIn(dir)).toEqual({ 'shared.yaml': 'url: b\n' });
  expect(lstatSync(join(dir, PATH)).isSymbolicLink()).toBe(true);
  expect(statSync(join(dir, PATH)).mode & 0o777).toBe(0o660);
});
