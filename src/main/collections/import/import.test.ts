import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WorkbenchError } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { requestDraftSchema } from '@shared/request';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { damaged } from '../../http/parse/testing/damage';
import { read, readInputs } from './testing/read';

const URL = 'https://a.test/é';
const DOCUMENTS = {
  'Postman collection': {
    item: [
      {
        name: 'F',
        auth: { type: 'oauth1', oauth1: [{ key: 'token', value: 't' }] },
        item: [{ request: { url: URL, header: [{ key: 'a' }] } }],
      },
    ],
  },
  'Insomnia export': {
    _type: 'export',
    __export_format: 4,
    resources: [
      { _id: 'f', _type: 'request_group', environment: { a: 1 } },
      { _type: 'request', parentId: 'f', url: URL, body: {} },
    ],
  },
  HAR: {
    log: {
      entries: [
        {
          request: { method: 'GET', url: URL, headers: [{ name: 'a', value: 'b' }], postData: { text: 'a' } },
        },
      ],
    },
  },
  Bruno: {
    opencollection: '1.0.0',
    items: [{ info: { seq: 1 }, http: { url: URL, auth: 'inherit', body: { type: 'text', data: 'a' } } }],
  },
};
const SAMPLES = [
  ...Object.entries(DOCUMENTS).map(([format, document]) => [format, JSON.stringify(document, null, 1)]),
  [
    'Insomnia export',
    `type: collection.insomnia.rest/5.0\ncollection:\n  - url: ${URL}\n    name: &a "{{ _.a }}"\n`,
  ],
  ['Bruno', `info:\n  name: A\nhttp:\n  url: ${URL}\n`],
  [
    'Bruno',
    `meta {\n  name: A\n}\n\nget {\n  url: ${URL}\n  auth: oauth1\n}\n\nauth:oauth1 {\n  private_key: '''\n    k\n  '''\n}\n`,
  ],
  ['cURL', `curl '${URL}' \\\n  -H 'Authorization: OAuth oauth_signature="a"' -d a=1\n`],
  ['Raw HTTP', `POST ${URL} HTTP/1.1\nContent-Length: 3\n\na=1\n`],
];

const folder = await mkdtemp(join(tmpdir(), 'import-'));
afterAll(() => rm(folder, { recursive: true }));

async function readFile(content: Uint8Array | string) {
  const path = join(folder, 'sample');
  await writeFile(path, content);
  return readInputs([{ path }]);
}

it.each(SAMPLES)('detects %s by its content, however the file was saved', async (format, text) => {
  const windows = `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const clean = await readFile(text);
  expect(clean).toMatchObject({ summary: { formats: [format], requests: 1 }, first: { url: URL } });
  const saved = [
    windows,
    `\n\n${text}\n\n`,
    text.replaceAll('\n', '\r'),
    Buffer.from(windows, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
  ];
  for (const content of saved) expect(await readFile(content)).toEqual(clean);
});

it('reads JSON that was edited by hand', async () => {
  const text =
    '// an odd " quote\n{"item": [{"name": " Two\\nlines\\u0000", "request": "http://a.test/1.50,]",}, /* */],}';
  expect((await read(text)).first).toMatchObject({ name: 'Two lines', url: 'http://a.test/1.50,]' });
});

it('gathers single requests from several sources into one collection', async () => {
  const signed = (key: string) => `curl 'a.test/${key}?oauth_consumer_key=${key}'`;
  const { collection, requests } = await read(
    signed('a'),
    signed('b'),
    'info: { name: C }\nhttp: { url: a.test }',
  );
  expect(collection.items.map(({ name }) => name)).toEqual(['GET /a', 'GET /b', 'C']);
  expect(requests['GET /b'].auth.consumerSecret).toBe('{{consumer_secret_2}}');
});

it('makes each of several collections a folder', async () => {
  const named = (name: string) => ({ ...DOCUMENTS['Postman collection'], info: { name } });
  const { collection, summary } = await read(named('A'), named('B'));
  expect(collection.items).toMatchObject([
    { kind: 'folder', name: 'A' },
    { kind: 'folder', name: 'B' },
  ]);
  expect(summary).toMatchObject({ requests: 2, oauth1Requests: 2 });
});

it.each([
  ['', 'Cannot import the sample. It is empty.'],
  ['{"openapi": "3.1.0"}', 'Its format is not recognised.'],
  ['{\n"item": [\n{"name" "a"}]}', 'damaged or cut short at line 3'],
  ['info:\n  name: a\n http: b', 'Line 3: It is not valid YAML'],
])('names what is wrong with %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

describe('limits', () => {
  const nested = (open: string, close: string, depth = 100_000) => open.repeat(depth) + close.repeat(depth);
  const chain = Array.from({ length: 10_000 }, (_, index) => ({
    _type: 'request_group',
    _id: `${index + 1}`,
    parentId: `${index}`,
  }));
  const laughs = Array.from(
    { length: 30 },
    (_, level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}]`,
  );

  it.each([
    ['Postman folders', nested('{"item":[', ']}'), /nested more than 64/],
    ['Insomnia folders', { _type: 'export', __export_format: 4, resources: chain }, /nested more than 64/],
    ['Bruno folders', `{"opencollection":1,"items":[${nested('{"items":[', ']}')}]}`, /nested more than 64/],
    ['a variable’s value', `{"values":[{"key":"a","value":${nested('[', ']')}}]}`, /nested more than 64/],
    ['YAML lists', `http: ${nested('[', ']')}`, /nested|nesting/],
    ['YAML aliases', `http: &a0 x\n${laughs.join('\n')}`, /aliases/],
    ['a YAML circle', 'opencollection: 1\nitems: &a [{ items: *a }]', /nested/],
    ['pasted text', `curl ${'a'.repeat(LIMITS.pasteBytes)}`, /limit of 8 MiB/],
  ])('refuses too much in %s', async (_, content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  it('refuses a file over the size limit', async () => {
    const path = join(folder, 'large');
    await writeFile(path, '');
    await truncate(path, LIMITS.importBytes + 1);
    await expect(readInputs([{ path }])).rejects.toThrow('limit of 64 MiB');
  });

  it('bounds the headers that folders copy into their requests', async () => {
    const request = { headers: [{ name: 'a', value: 'b'.repeat(2 ** 20) }] };
    const document = { opencollection: 1, request, items: Array(100).fill({ http: {} }) };
    await expect(read(document)).rejects.toThrow('grows past');
  });
});

describe('fuzzing', () => {
  async function importsOrExplains(content: unknown) {
    const outcome = await read(content).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(WorkbenchError);
    else for (const request of Object.values(outcome.requests)) requestDraftSchema.parse(request);
  }

  it.each(SAMPLES)('survives damaged %s text', (_, text) =>
    fc.assert(fc.asyncProperty(damaged(text), importsOrExplains), { seed: 5849, numRuns: 200 }),
  );

  it.each(Object.entries(DOCUMENTS))('survives any value anywhere in %s', (_, document) => {
    const property = fc.asyncProperty(fc.nat(20), fc.jsonValue({ maxDepth: 2 }), (place, value) => {
      let count = 0;
      return importsOrExplains(JSON.stringify(document, (_, old) => (count++ === place ? value : old)));
    });
    return fc.assert(property, { seed: 5849, numRuns: 200 });
  });
});

it('refuses text past the limit for an import, as it does a file', async () => {
  const text = `{"item":[]}${' '.repeat(64 * 2 ** 20)}`;
  await expect(read(text)).rejects.toThrow('longer than the limit of 64 MiB');
});
