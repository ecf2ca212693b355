import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newOAuth1Auth, newRequest } from '@shared/request-defaults';
import type { StoredTab } from '@shared/session';
import { withheldKeys } from '@shared/withheld';
import { expect, test } from 'vitest';
import { leaksUnder, plant } from '../secrets/testing/planted';
import { openVault, temporaryFolder } from '../secrets/testing/vaults';
import { SessionStore } from './session-store';

function tab(id: string, url = 'https://a.test/'): StoredTab {
  const request = newRequest({ url, auth: newOAuth1Auth({ consumerSecret: plant(id) }) });
  return { id, name: '', request, saved: request, location: null };
}

const start = (folder: string, account?: string) =>
  new SessionStore(join(folder, 'tabs.json'), openVault(folder, account));

test('tabs come back as last edited, and a closed tab’s secret leaves the vault', async () => {
  const folder = temporaryFolder();
  const session = start(folder, 'me');
  expect(await session.restore()).toBeNull();
  await session.save({ tabs: [tab('a'), tab('b'), tab('c')], activeId: 'a' });
  void session.save({ tabs: ['a', tab('b', 'https://first.test/')], activeId: 'a' });
  await session.save({ tabs: [tab('b', 'https://second.test/'), 'a'], activeId: 'b' });

  expect(await start(folder, 'me').restore()).toEqual({
    tabs: [tab('b', 'https://second.test/'), tab('a')],
    activeId: 'b',
  });
  expect(await openVault(folder, 'me').keys('')).toHaveLength(2);
  expect(leaksUnder(folder)).toEqual([]);
});

test('in memory mode the secret alone is gone, and the tab does not look edited', async () => {
  const folder = temporaryFolder();
  await start(folder).save({ tabs: [tab('a')], activeId: 'a' });
  const [restored] = (await start(folder).restore())?.tabs ?? [];
  expect(restored?.request.url).toBe('https://a.test/');
  expect(withheldKeys(restored)).toHaveLength(1);
  expect(restored?.request).toEqual(restored?.saved);
});

test('a whole run with the vault locked costs no secret, nor does one typed before unlocking', async () => {
  const folder = temporaryFolder();
  const path = join(folder, 'tabs.json');
  const first = openVault(folder);
  await first.protect('passphrase', 'correct horse');
  await new SessionStore(path, first).save({ tabs: [tab('a')], activeId: 'a' });

  const vault = openVault(folder);
  const session = new SessionStore(path, vault);
  const restored = (await session.restore())?.tabs ?? [];
  expect(withheldKeys(restored)).toHaveLength(1);
  await session.save({ tabs: [...restored, tab('b')], activeId: 'b' });
  expect(leaksUnder(folder)).toEqual([]);
  await vault.unlock('correct horse');

  await expect
    .poll(() => new SessionStore(path, vault).restore())
    .toEqual({ tabs: [tab('a'), tab('b')], activeId: 'b' });
  await session.flush();
});

test('a damaged file is left alone until it is set aside, and the open tabs are then saved', async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'tabs.json'), '{"version":1');
  const session = start(folder, 'me');
  await expect(session.restore()).rejects.toThrow('is damaged');
  await expect(session.save({ tabs: [tab('a')], activeId: 'a' })).rejects.toThrow('is damaged');
  expect(readFileSync(await session.reset(), 'utf8')).toBe('{"version":1');
  expect((await start(folder, 'me').restore())?.tabs).toEqual([tab('a')]);
});
