import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readModelText } from './file-reader';
import { requestCodec } from './format/codecs';
import { loadCollection } from './load';
import { folderOf } from './testing/folders';

const REQUEST = `# By hand.
name: Café
url: https://shop.example/?a=1
headers:
  - name: X-Debug
    value: True
    enabled: no
auth:
  kind: oauth1
  consumerKey: 0x1F
  token: 00123456789012345678901
  version: 1.0
  realm: null
  nonce: 1e3
  bodyHash: off
settings:
  expectedStatus: "201"
`;

test.each([
  ['UTF-8', REQUEST],
  ['a BOM and CRLF', `\ufeff${REQUEST.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${REQUEST}`, 'utf16le')],
  ['document markers', `---\n${REQUEST}...\n`],
])('a hand-edited file in %s keeps every value as spelt', async (_, content) => {
  const { items, problems } = await loadCollection(folderOf({ 'a.request.yaml': content }));
  expect(problems).toEqual([]);
  expect(items[0]).toMatchObject({
    name: 'Café',
    request: {
      headers: [{ name: 'X-Debug', value: 'True', enabled: false }],
      auth: {
        consumerKey: '0x1F',
        token: '00123456789012345678901',
        version: '1.0',
        realm: '',
        nonce: '1e3',
      },
      settings: { expectedStatus: 201 },
    },
  });
});

const bomb = ['a0: &a0 [x, x, x, x, x, x, x, x, x]'];
for (let n = 1; n < 30; n++) bomb.push(`a${n}: &a${n} [${Array(9).fill(`*a${n - 1}`)}]`);

test.each([
  ['name: a\nurl: [\n', 3, /not valid YAML/],
  ['name: a\nurl: {{base}}/a\n', 2, /needs quotes/],
  ['url: a\nauth:\n  kind: oauth1\n  token: {{token}}\n', 4, /"auth.token" must be text.*needs quotes/],
  ['url: a\nurl: b\n', 2, /duplicated/],
  ['name: a\n<<<<<<< HEAD\nurl: a\n=======\nurl: b\n>>>>>>> theirs\n', 2, /merge conflict/],
  ['name: a\nformat: 2\nrequest: {}\n', 2, /format 2.*Update/],
  ['name: a\n', 1, /"url" is missing/],
  ['url: a\nauth:\n  kind: oauth2\n', 3, /"auth.kind" must be one of oauth1, basic/],
  ['url: a\nauth:\n  kind: oauth1\n  placement: cookie\n', 4, /one of header, query, body/],
  ['url: a\nheaders:\n  - name: a\n    enabled: perhaps\n', 4, /must be true or false/],
  ['url: a\nsettings:\n  timeoutMs: 1.5\n', 3, /whole number/],
  ['- url: a\n', 1, /The file must be/],
  ['url: !!js/function "() => 1"\n', 1, /unknown tag/],
  [`${bomb.join('\n')}\nurl: a\n`, expect.any(Number), /aliases/],
  ['url: a\nloop: &loop [*loop]\n', 2, /nested/],
  [`url: ${'['.repeat(100_000)}`, 1, /nest/],
  [Buffer.from('url: a\nname: caf\xe9\n', 'latin1'), 2, /Save it as UTF-8/],
  ['format: 1\nname:\u00a0a\nurl: a\n', 2, /no-break space/],
  ['```yaml\nurl: a\n```\n', 1, /code fence/],
])('broken file %# is reported with its line, and the rest opens', async (content, line, message) => {
  const { items, problems } = await loadCollection(
    folderOf({ 'bad.request.yaml': content, 'good.request.yaml': 'url: a' }),
  );
  expect(problems).toEqual([{ file: 'bad.request.yaml', line, message: expect.stringMatching(message) }]);
  expect(items.map(({ name }) => name)).toEqual(['good']);
});

test('opens any folder, taking only what is ours, in order', async () => {
  const collection = await loadCollection(
    folderOf({
      'collection.yaml': 'order: [z.request.yml, gone.request.yaml]',
      'step-10.request.yaml': 'url: a',
      'step-2.request.yaml': 'url: a',
      'z.request.yml': 'url: a',
      'api/v1/deep.request.yaml': 'url: a',
      'docker-compose.yaml': '{{ not ours',
      'src/main.c': '',
      'node_modules/x/a.request.yaml': 'url: a',
      '.git/a.request.yaml': 'url: a',
      'environments/a.environment.yaml': 'name: Same',
      'environments/b.environment.yaml': 'name: Same',
    }),
  );
  expect(collection.items.map(({ name }) => name)).toEqual(['z', 'api', 'step-2', 'step-10']);
  expect(collection.problems.map(({ file }) => file)).toEqual(['environments/b.environment.yaml']);
});

test('follows no link out of the folder, and none in a circle', async () => {
  const outside = folderOf({ 'private.request.yaml': 'url: private' });
  const dir = folderOf({ 'own.request.yaml': 'url: own' });
  symlinkSync(join(outside, 'private.request.yaml'), join(dir, 'file.request.yaml'));
  symlinkSync(outside, join(dir, 'folder'));
  symlinkSync(dir, join(dir, 'circle'));
  symlinkSync('own.request.yaml', join(dir, 'same.request.yaml'));
  const { index, problems } = await loadCollection(dir);
  expect([...index.keys()]).toEqual(['own.request.yaml', 'same.request.yaml']);
  expect(problems).toMatchObject([
    { file: 'file.request.yaml', message: expect.stringContaining('outside') },
  ]);
});

test('names a folder that is not there', async () => {
  await expect(loadCollection(join(folderOf(), 'nope'))).rejects.toThrow(/nope: it does not exist/);
});

test('damaged text gives a model or a problem, never a crash', async () => {
  const insert = fc.constantFrom(
    '',
    '\n',
    ': ',
    '- ',
    '&a ',
    '*a',
    '[',
    '{',
    '"',
    '!',
    '<<: ',
    '\t',
    '|',
    '? ',
    '---\n',
    '__proto__: ',
  );
  const damage = fc.array(fc.tuple(fc.nat(REQUEST.length), fc.nat(20), insert), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(damage, async (cuts) => {
      const text = cuts.reduce(
        (t, [at, length, put]) => t.slice(0, at) + put + t.slice(at + length),
        REQUEST,
      );
      const reading = await readModelText(text, requestCodec);
      expect(reading.model ? typeof reading.model.request.url === 'string' : reading.problem.line >= 1).toBe(
        true,
      );
    }),
    { seed: 5849, numRuns: 1000 },
  );
});
