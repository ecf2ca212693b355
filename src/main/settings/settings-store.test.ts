import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_NETWORK_SETTINGS, type NetworkSettings } from '@shared/network';
import { expect, test } from 'vitest';
import { leaksUnder, plant } from '../secrets/testing/planted';
import { openVault, temporaryFolder } from '../secrets/testing/vaults';
import { settingsStore } from './settings-store';

const certificate = (host: string) => ({
  host,
  certFile: `${host}.p12`,
  keyFile: '',
  passphrase: plant(host),
});

const NETWORK: NetworkSettings = {
  ...DEFAULT_NETWORK_SETTINGS,
  proxyMode: 'manual',
  proxyUrl: `http://user:${plant('proxy')}@x@proxy.test:3128`,
  clientCertificates: [certificate('one'), certificate('two')],
};

const open = (folder: string, account?: string) =>
  settingsStore(join(folder, 'settings.json'), openVault(folder, account));

test.each([NETWORK.proxyUrl, `user:${plant('proxy')}@proxy.test`])(
  'settings with the proxy %s come back whole, with no secret in their file',
  async (proxyUrl) => {
    const folder = temporaryFolder();
    const settings = open(folder, 'me');
    await Promise.all([
      settings.update({ network: { ...NETWORK, proxyUrl } }),
      settings.update({ theme: 'dark' }),
    ]);
    expect(leaksUnder(folder)).toEqual([]);
    expect(await open(folder, 'me').read()).toMatchObject({
      theme: 'dark',
      network: { ...NETWORK, proxyUrl },
    });
  },
);

test('a secret that is no longer used leaves the vault', async () => {
  const folder = temporaryFolder();
  await open(folder, 'me').update({ network: NETWORK });
  await open(folder, 'me').update({
    network: { ...DEFAULT_NETWORK_SETTINGS, proxyUrl: 'http://user@proxy.test' },
  });
  expect(await openVault(folder, 'me').keys('')).toEqual([]);
});

test('a locked vault stops a send through the proxy, and editing meanwhile keeps each secret with its row', async () => {
  const folder = temporaryFolder();
  await open(folder, 'me').update({ network: NETWORK });
  const locked = open(folder);
  await expect(locked.network()).rejects.toThrow('proxy password is not available');
  const { network } = await locked.read();
  await locked.update({ network: { ...network, clientCertificates: network.clientCertificates.slice(1) } });
  expect(await open(folder, 'me').network()).toEqual({
    ...NETWORK,
    clientCertificates: [certificate('two')],
  });
});

test('a damaged file is reported rather than taken for "no proxy"', async () => {
  const folder = temporaryFolder();
  const path = join(folder, 'settings.json');
  writeFileSync(path, '{');
  await expect(open(folder).network()).rejects.toThrow('is damaged');
  await expect(open(folder).update({ theme: 'dark' })).rejects.toThrow('is damaged');
  expect(readFileSync(path, 'utf8')).toBe('{');
});
