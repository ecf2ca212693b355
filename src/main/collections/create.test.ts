import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { newCollection, newFolder, newVariable } from '@shared/collection';
import { newOAuth1Auth, newRequest } from '@shared/request-defaults';
import { parse } from 'dotenv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCollection } from './create';
import { loadCollection } from './load';
import { readDotenv, writeDotenv } from './secrets/dotenv';
import { filesIn } from './testing/files';
import { folderOf } from './testing/folders';
import { openFiles } from './testing/workspace';

const saved = (name, fields) => ({ kind: 'request', name, description: '', request: newRequest(fields) });

test('every secret goes to a private, git-ignored .env', async () => {
  const auth = newOAuth1Auth({
    consumerSecret: 'MARKED-1',
    tokenSecret: '{{ts}}',
    accessorSecret: '{{unset}}',
  });
  const headers = [{ name: 'Authorization', value: 'Bearer MARKED-2', enabled: false }];
  const dir = await createCollection(
    join(folderOf(), 'new'),
    newCollection('Shop', {
      variables: [
        newVariable('ts', '{{inner}}'),
        newVariable('inner', 'MARKED-3'),
        newVariable('host', 'a.example'),
      ],
      environments: [{ name: 'Live', variables: [newVariable('inner', 'MARKED-4')] }],
      items: [saved('One', { auth, headers }), newFolder('More', { items: [saved('Two', { auth })] })],
    }),
  );
  const { '.env': dotenv, ...shared } = filesIn(dir);
  expect(JSON.stringify(shared)).not.toContain('MARKED');
  expect(parse(dotenv)).toMatchObject({
    inner: 'MARKED-3',
    LIVE_INNER: 'MARKED-4',
    ONE_CONSUMER_SECRET: 'MARKED-1',
    ONE_AUTHORIZATION: 'MARKED-2',
  });
  expect(shared['more/two.request.yaml']).toContain('{{secret:ONE_CONSUMER_SECRET}}');
  expect(shared['one.request.yaml']).toContain('Bearer {{secret:ONE_AUTHORIZATION}}');
  expect(shared['collection.yaml']).toContain('value: a.example');
  expect(shared['collection.yaml']).toContain('- name: unset\n    secret: true\n');
  expect(shared['.gitignore']).toBe('.env\n');
  expect(statSync(join(dir, '.env')).mode & 0o777).toBe(0o600);
});

test('awkward names stay inside the folder, and come back as they were', async () => {
  const names = ['CON', '../x', 'Orders', 'orders', 'a/b', 'folder', 'x'.repeat(500)];
  const parent = folderOf();
  const items = [...names.map((name) => saved(name)), ...names.map((name) => newFolder(name))];
  const dir = await createCollection(join(parent, 'c'), newCollection('Names', { items }));
  expect((await loadCollection(dir)).items.map(({ name }) => name)).toEqual([...names, ...names]);
  expect(readdirSync(parent)).toEqual(['c']);
});

test('never writes among other files, and leaves nothing half made', async () => {
  const collection = newCollection('Shop', { items: [saved('One')] });
  await expect(createCollection(folderOf({ 'mine.txt': '' }), collection)).rejects.toThrow('is not empty');
  const dir = folderOf();
  await expect(createCollection(dir, collection, () => Promise.reject(new Error('locked')))).rejects.toThrow(
    'locked',
  );
  expect(readdirSync(dir)).toEqual(['.gitignore']);
});

test('.env holds any reasonable secret, and keeps what was there', async () => {
  const values = [
    'a#b',
    "it's",
    'say "hi"',
    `'"#`,
    ' padded ',
    'two\r\nlines\n',
    'back\\n\\',
    '$HOME',
    'é€',
    '',
    'a\\nb\nc',
  ];
  const secrets = Object.fromEntries(values.map((value, index) => [`K${index}`, value]));
  const dir = folderOf({ '.env': '# mine\nOTHER=1\nK0=old\nK1="old\nvalue"', '.gitignore': 'dist' });
  await writeDotenv(dir, secrets);
  expect(Object.fromEntries(await readDotenv(dir))).toEqual({ OTHER: '1', ...secrets });
  expect(filesIn(dir)).toMatchObject({
    '.env': expect.stringMatching(/^# mine\n/),
    '.gitignore': 'dist\n.env\n',
  });
});

test('any secret comes back from .env, even one that no quotes can hold', async () => {
  const awkward = fc.string({ unit: fc.constantFrom(...'\'"`#\\n\n\r\t {a\u2028'), minLength: 1 });
  const values = [`a'b#c"d#e\`f#g`, ` '"\``, "a\\nb\r'`", ...fc.sample(awkward, { numRuns: 500, seed: 1 })];
  const variables = values.map((value, index) => newVariable(`v${index}`, value, { secret: true }));
  variables.push(newVariable('__proto__', 'last', { secret: true }));
  const dir = await createCollection(folderOf(), newCollection('Shop', { variables }));
  const scope = await (await openFiles(dir)).open.scope('', null);
  for (const { name, value } of variables) expect(await scope.expand(`{{${name}}}`)).toBe(value);
});

test('a stored .env that keeps a hash sign on a line of its own gives its secret', async () => {
  const dir = folderOf({
    'collection.yaml': 'format: 1\nname: Shop\n',
    '.env': "PASSWORD='a\"b'c`d{{secret:DOTENV_HASH_SIGN}}e'\nDOTENV_HASH_SIGN='#'\n",
  });
  const scope = await (await openFiles(dir)).open.scope('', null);
  expect(await scope.expand('{{secret:PASSWORD}}')).toBe('a"b\'c`d#e');
});
