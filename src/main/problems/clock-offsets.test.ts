import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { clockOffsetStore } from './clock-offsets';

test('corrections are kept by host, in format 1, until they are set to zero', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'clock-offsets-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, 'offsets.json');
  const store = clockOffsetStore(path);
  await Promise.all([store.set('a.test', 420), store.set('b.test:8080', -5)]);
  await store.set('a.test', 0);

  expect(await readFile(path, 'utf8')).toBe('{"version":1,"data":[{"host":"b.test:8080","seconds":-5}]}\n');
  expect(await clockOffsetStore(path).read()).toEqual(new Map([['b.test:8080', -5]]));
});
