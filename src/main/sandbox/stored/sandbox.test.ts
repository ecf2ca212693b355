import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lacksSecret, newSandboxConfig } from '@shared/sandbox/defaults';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openVault, temporaryFolder } from '../../secrets/testing/vaults';
import { testSandbox } from '../testing/client';
import { startStoredSandbox } from './sandbox';

const PASSPHRASE = 'correct horse';
const MINE = {
  type: 'consumer',
  key: 'mine',
  fields: { secret: 'zebra-1', accessorSecret: 'zebra-2' },
} as const;

const eventually = (check: () => unknown) => vi.waitFor(check, 30_000);

async function launch(folder: string, vault = openVault(folder)) {
  const sandbox = await startStoredSandbox(join(folder, 'sandbox.json'), vault, () => {});
  onTestFinished(sandbox.close);
  return { ...sandbox, vault };
}

async function savedWithPassphrase() {
  const folder = temporaryFolder();
  const { vault, change, close } = await launch(folder);
  await vault.protect('passphrase', PASSPHRASE);
  change(MINE, {
    type: 'token',
    key: 't',
    fields: { consumerKey: 'mine', secret: 'zebra-3', sessionHandle: 'zebra-4' },
  });
  await close();
  return folder;
}

test('comes back on its port, or on another when that is taken', async () => {
  const folder = temporaryFolder();
  const first = await launch(folder);
  await first.close();
  const second = await launch(folder);
  expect(second.port).toBe(first.port);
  await second.close();
  await testSandbox({ port: first.port });
  expect((await launch(folder)).port).not.toBe(first.port);
});

test('the default credentials need no vault', async () => {
  const folder = temporaryFolder();
  const first = await launch(folder);
  await first.close();
  expect(await first.vault.keys('')).toEqual([]);
  expect((await launch(folder)).config()).toEqual(newSandboxConfig());
});

test('secrets are not on disk in the clear, outlast edits while locked, and return on unlocking', async () => {
  const folder = await savedWithPassphrase();
  for (const name of readdirSync(folder))
    expect(readFileSync(join(folder, name), 'utf8')).not.toContain('zebra');

  const locked = await launch(folder);
  expect(locked.config().consumers.map(lacksSecret)).toEqual([false, true]);
  locked.change({ type: 'settings', fields: { windowSeconds: 7 } });
  await locked.close();

  const { vault, config } = await launch(folder);
  await vault.unlock(PASSPHRASE);
  await eventually(() => expect(config().consumers[1]).toMatchObject(MINE.fields));
  expect(config().tokens[1]).toMatchObject({ secret: 'zebra-3', sessionHandle: 'zebra-4' });
  expect(config().settings.windowSeconds).toBe(7);
});

test('a secret typed while locked is reported as unsaved, and is saved on unlocking', async () => {
  const { vault, change, state } = await launch(await savedWithPassphrase());
  change({ type: 'consumer', key: 'late', fields: { secret: 'zebra-5' } });
  await eventually(() => expect(state().storageFailure?.code).toBe('secrets-locked'));
  await vault.unlock(PASSPHRASE);
  await eventually(async () =>
    expect([(await vault.keys('')).length, state().storageFailure]).toEqual([5, null]),
  );
});

test('a deleted consumer’s secrets leave the vault', async () => {
  const folder = temporaryFolder();
  const { vault, change, close } = await launch(folder, openVault(folder, 'me'));
  change(MINE);
  await eventually(async () => expect(await vault.keys('')).toHaveLength(2));
  change({ type: 'remove-consumer', key: 'mine' });
  await close();
  expect(await vault.keys('')).toEqual([]);
});

test('with a vault in memory, the user’s entries stay without their secrets and issued tokens go', async () => {
  const folder = temporaryFolder();
  const first = await launch(folder);
  first.change(MINE, {
    type: 'token',
    key: 'issued',
    fields: { consumerKey: 'mine', secret: 'zebra-3', issued: true },
  });
  await first.close();
  const { consumers, tokens } = (await launch(folder)).config();
  expect(consumers.map(lacksSecret)).toEqual([false, true]);
  expect(tokens.map(({ key }) => key)).toEqual(['sandbox-token']);
});

test('a damaged file is reported and left alone, and the defaults serve', async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'sandbox.json'), '{ oops');
  const { change, close, state } = await launch(folder);
  change(MINE);
  await close();
  expect(state().storageFailure?.message).toContain('is damaged');
  expect(readFileSync(join(folder, 'sandbox.json'), 'utf8')).toBe('{ oops');
});

test('opens a file of version 1', async () => {
  const folder = temporaryFolder();
  copyFileSync(new URL('fixtures/version-1.json', import.meta.url), join(folder, 'sandbox.json'));
  const { config, storageFailure } = (await launch(folder)).state();
  expect(storageFailure).toBeNull();
  expect(config).toMatchObject({
    settings: { dialect: 'magento1', windowSeconds: 600 },
    tokens: [{ status: 'revoked' }],
  });
});
