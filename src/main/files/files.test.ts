import { mkdtemp, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { z } from 'zod';
import { diskError, readBytes, readText, writeAtomically } from './disk';
import { decodeText } from './text';
import { versionedFile } from './versioned-file';

let folder: string;
let path: string;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'oauth-workbench-'));
  path = join(folder, 'file.json');
});
afterEach(() => rm(folder, { recursive: true }));

const failing = (code: string, message: RegExp) => ({
  failure: { code, message: expect.stringMatching(message) },
});

describe('text', () => {
  it.each([
    ['UTF-8', '7bc3a97d'],
    ['UTF-8 with a mark', 'efbbbf7bc3a97d'],
    ['UTF-16LE with a mark', 'fffe7b00e9007d00'],
    ['UTF-16BE with a mark', 'feff007b00e9007d'],
    ['UTF-16LE', '7b00e9007d00'],
    ['UTF-16BE', '007b00e9007d'],
  ])('is read from %s', (_, hex) => {
    expect(decodeText(Buffer.from(hex, 'hex'))).toBe('{é}');
  });

  it('may be empty, or a single character', () => {
    expect(['', 'a'].map((text) => decodeText(Buffer.from(text)))).toEqual(['', 'a']);
  });

  it('in another encoding is refused, by the name of its file', async () => {
    await writeFile(path, 'café', 'latin1');
    await expect(readText(path)).rejects.toMatchObject(failing('invalid-input', /file\.json is not UTF-8/));
  });
});

describe('the disk', () => {
  it('says why a file cannot be read', async () => {
    await expect(readBytes(path)).rejects.toMatchObject(failing('not-found', /does not exist/));
    await expect(readBytes(folder)).rejects.toMatchObject(failing('storage', /is a folder/));
    await writeFile(path, '12345');
    await expect(readBytes(path, 4)).rejects.toMatchObject(failing('limit-exceeded', /larger than/));
    expect(await readBytes(path, 5)).toEqual(Buffer.from('12345'));
  });

  it('says that it is full', () => {
    const error = Object.assign(new Error('no space'), { code: 'ENOSPC' });
    expect(diskError('save', 'a.yaml', error).message).toBe('Cannot save a.yaml: the disk is full.');
  });

  it('makes the folder for a write, and leaves nothing else behind', async () => {
    for (const content of ['old', 'new']) await writeAtomically(join(folder, 'a', 'b.txt'), content);
    expect(await readdir(join(folder, 'a'))).toEqual(['b.txt']);
    expect(await readFile(join(folder, 'a', 'b.txt'), 'utf8')).toBe('new');
  });

  it('says why a file cannot be written', async () => {
    await writeFile(path, 'kept');
    await expect(writeAtomically(join(path, 'b.txt'), '')).rejects.toMatchObject(
      failing('storage', /Cannot save/),
    );
    expect(await readFile(path, 'utf8')).toBe('kept');
  });
});

describe('a versioned file', () => {
  const open = () => versionedFile(path, 2, z.array(z.number()));

  it('is undefined until written, then holds the last write, for its owner only', async () => {
    const file = open();
    expect(await file.read()).toBeUndefined();
    await Promise.all([1, 2, 3].map((number) => file.write([number])));
    expect(JSON.parse(await readFile(path, 'utf8'))).toEqual({ version: 2, data: [3] });
    expect(await open().read()).toEqual([3]);
    if (process.platform !== 'win32') expect((await stat(path)).mode & 0o777).toBe(0o600);
  });

  it.each([
    ['{"version":3,"data":[1]}', /newer release/],
    ['{"version":2,"data":["x"]}', /damaged/],
    ['{"version":2,"da', /damaged/],
    ['null', /damaged/],
  ])('holding %s is reported and never overwritten', async (content, cause) => {
    await writeFile(path, content);
    await expect(open().read()).rejects.toMatchObject(failing('storage', cause));
    await expect(open().write([1])).rejects.toMatchObject(failing('storage', cause));
    expect(await readFile(path, 'utf8')).toBe(content);
  });

  it('can be written again once the damage is moved away', async () => {
    const file = open();
    await writeFile(path, '{');
    await expect(file.write([1])).rejects.toThrow(/damaged/);
    await rm(path);
    await file.write([2]);
    expect(await file.read()).toEqual([2]);
  });
});
