import { createDecipheriv, scryptSync } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { leaksUnder, plant } from './testing/planted';
import { openVault, temporaryFolder } from './testing/vaults';

const PASSPHRASE = 'correct horse café';
const SECRET = plant('stored');
const LOCKED = { failure: { code: 'secrets-locked' } };

async function savedVault(protection: 'keychain' | 'passphrase') {
  const folder = temporaryFolder();
  const vault = openVault(folder, protection === 'keychain' ? 'first' : undefined);
  await vault.update({ a: SECRET, b: 'other' });
  if (protection === 'passphrase') await vault.protect('passphrase', PASSPHRASE);
  const path = join(folder, 'secrets.json');
  return { folder, vault, path, text: readFileSync(path, 'utf8') };
}

describe('with no keychain', () => {
  test('keeps secrets in memory and writes nothing', async () => {
    const folder = temporaryFolder();
    const vault = openVault(folder);
    await vault.update({ a: SECRET });
    expect(await vault.get('a')).toBe(SECRET);
    expect(await vault.status()).toMatchObject({ mode: 'memory', locked: false, count: 1 });
    expect(readdirSync(folder)).toEqual([]);
    await expect(vault.protect('keychain')).rejects.toThrow('no keychain');
    await expect(vault.protect('passphrase', 'short')).rejects.toThrow('at least 8');
  });

  test('a passphrase locks them at the next start, and nothing changes while they are locked', async () => {
    const { folder, path, text } = await savedVault('passphrase');
    expect(leaksUnder(folder)).toEqual([]);
    const vault = openVault(folder);
    const unlocked = vi.fn();
    vault.onUnlock(unlocked);

    await expect(vault.get('a')).rejects.toMatchObject(LOCKED);
    await expect(vault.update({ a: '' })).rejects.toMatchObject(LOCKED);
    await expect(vault.update({ a: null })).rejects.toMatchObject(LOCKED);
    await expect(vault.protect('memory')).rejects.toMatchObject(LOCKED);
    await expect(vault.unlock('wrong horse')).rejects.toThrow('not the passphrase');
    expect(await vault.get('never stored')).toBeUndefined();
    expect(readFileSync(path, 'utf8')).toBe(text);
    expect(unlocked).not.toHaveBeenCalled();

    await vault.unlock(PASSPHRASE.normalize('NFD'));
    expect(await vault.get('a')).toBe(SECRET);
    expect(unlocked).toHaveBeenCalledOnce();
  });

  test('the file opens with nothing but scrypt and AES-256-GCM', async () => {
    const { protection, secrets } = JSON.parse((await savedVault('passphrase')).text).data;
    const open = (key: Buffer, label: string, sealed: string) => {
      const bytes = Buffer.from(sealed, 'base64');
      const decipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, 12));
      decipher.setAAD(Buffer.from(label)).setAuthTag(bytes.subarray(12, 28));
      return JSON.parse(Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString());
    };
    const salt = Buffer.from(protection.scrypt.salt, 'base64');
    const stretched = scryptSync(PASSPHRASE, salt, 32, { N: 2 ** 17, r: 8, p: 1, maxmem: 2 ** 28 });
    const key = Buffer.from(open(stretched, 'vault key', protection.key), 'base64');
    expect(open(key, 'a', secrets[0][1])).toBe(SECRET);
  });

  test('a changed passphrase replaces the old one', async () => {
    const { folder, vault } = await savedVault('passphrase');
    await vault.protect('passphrase', 'battery staple');
    const next = openVault(folder);
    await expect(next.unlock(PASSPHRASE)).rejects.toThrow('not the passphrase');
    await next.unlock('battery staple');
    expect(await next.get('a')).toBe(SECRET);
  });
});

describe('with a keychain', () => {
  test('opens by itself at the next start', async () => {
    const { folder, path } = await savedVault('keychain');
    expect(await openVault(folder, 'first').get('a')).toBe(SECRET);
    expect(leaksUnder(folder)).toEqual([]);
    if (process.platform !== 'win32') expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  test('choosing memory only takes the secrets off the disk, and is remembered', async () => {
    const { folder, vault } = await savedVault('keychain');
    await vault.protect('memory');
    expect(await vault.get('a')).toBe(SECRET);
    expect(await openVault(folder, 'first').status()).toMatchObject({ mode: 'memory', count: 0 });
  });

  test.each([
    ['gone', undefined, 'not available now'],
    ['another account’s', 'second', 'cannot decrypt'],
  ])('one that is %s locks the vault and costs nothing', async (_, account, message) => {
    const { folder, path, text } = await savedVault('keychain');
    const vault = openVault(folder, account);
    await expect(vault.get('a')).rejects.toThrow(message);
    await expect(vault.update({ c: 'new' })).rejects.toMatchObject(LOCKED);
    expect(readFileSync(path, 'utf8')).toBe(text);

    expect(readFileSync(await vault.reset(), 'utf8')).toBe(text);
    await vault.update({ c: 'new' });
    expect(await vault.keys('')).toEqual(['c']);
  });

  test('an altered or moved value is an error, and the others still open', async () => {
    const { folder, path, text } = await savedVault('keychain');
    const stored = JSON.parse(text);
    const [, sealed] = stored.data.secrets[0];
    stored.data.secrets.push(['moved', sealed], ['cut', sealed.slice(0, -8)], ['empty', '']);
    writeFileSync(path, JSON.stringify(stored));
    const vault = openVault(folder, 'first');
    for (const key of ['moved', 'cut', 'empty']) await expect(vault.get(key)).rejects.toThrow('damaged');
    expect(await vault.get('a')).toBe(SECRET);
  });

  test.each([
    ['{"version":1,"data":', 'is damaged'],
    ['{"version":2,"data":{}}', 'newer release'],
  ])('the file %s is reported and left alone', async (content, message) => {
    const { folder, path } = await savedVault('keychain');
    writeFileSync(path, content);
    const vault = openVault(folder, 'first');
    await expect(vault.get('a')).rejects.toThrow(message);
    await expect(vault.update({ a: 'new' })).rejects.toThrow(message);
    expect(readFileSync(path, 'utf8')).toBe(content);
  });

  test('a copy that a kill left behind is deleted, but not a backup', async () => {
    const { folder, path, text } = await savedVault('keychain');
    for (const suffix of ['.2718281828', '.2026-01-01.bak']) writeFileSync(path + suffix, text);
    await openVault(folder, 'first').status();
    expect(readdirSync(folder)).toEqual(['secrets.json', 'secrets.json.2026-01-01.bak']);
  });

  test('a write that fails changes nothing', async () => {
    const { vault, path } = await savedVault('keychain');
    rmSync(path);
    mkdirSync(path);
    await expect(vault.update({ a: 'new', b: null })).rejects.toThrow('Cannot save');
    expect([await vault.get('a'), await vault.get('b')]).toEqual([SECRET, 'other']);
  });

  test('changes made at once all reach the disk', async () => {
    const { folder, vault } = await savedVault('keychain');
    const keys = ['x/1', 'x/2', 'x/__proto__'];
    await Promise.all([...keys.map((key) => vault.update({ [key]: key })), vault.update({ a: null })]);
    expect(await openVault(folder, 'first').keys('')).toEqual(['b', ...keys]);
  });
});

test('the files of version 1 still open', async () => {
  const frozen = (mode: string) =>
    openVault(join(import.meta.dirname, 'fixtures', 'version-1', mode), 'first');
  expect(await frozen('keychain').get('a')).toBe('kd94hf93k423kf44');
  expect(await frozen('memory').status()).toMatchObject({ mode: 'memory', locked: false });
});
