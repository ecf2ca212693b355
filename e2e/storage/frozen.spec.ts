import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FileVault } from '../../src/main/secrets/file-vault';
import { expect, requestView, test } from '../support';
import { FROZEN_FILES, historyEntries, PASSPHRASE, secretField, succeed, unlock } from './steps';

const FROZEN_COLLECTION = '/tmp/oauth-workbench-v1/collections/shop';

/** The files name their collection by its path, which is the one thing that has to follow them. */
async function installFrozenFiles(userData: string): Promise<void> {
  cpSync(FROZEN_FILES, userData, { recursive: true });
  const dir = join(userData, 'collections', 'shop');
  for (const path of ['collections.json', 'tabs.json'].map((name) => join(userData, name))) {
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll(`"${FROZEN_COLLECTION}"`, JSON.stringify(dir)));
  }
  const vault = new FileVault(join(userData, 'secrets.json'), { isAvailable: () => false });
  await vault.unlock(PASSPHRASE);
  for (const key of await vault.keys('collections/')) {
    const moved = key.replace(encodeURIComponent(FROZEN_COLLECTION), encodeURIComponent(dir));
    await vault.update({ [moved]: await vault.get(key) });
  }
}

test('everything that version 1 stored still opens', async ({ launch, userData }) => {
  await installFrozenFiles(userData);
  const app = await launch();
  const { page } = app;
  const view = requestView(page);
  await unlock(page);

  await expect(view.tabs).toHaveText([/Example: orders/, /Orders/]);
  await expect(view.url).toHaveValue('{{sandbox}}/api/orders?page=2');
  await expect(await secretField(page)).toHaveValue('secret of the consumer');
  // Accepted only if the sandbox has got its own copy of the secret back.
  await view.sendAndExpect(200);

  await page.getByRole('tab', { name: 'History' }).click();
  await expect(historyEntries(page)).toHaveText([/200/, /200/, /401.*signature_invalid/]);
  await historyEntries(page).last().click();
  await expect(view.response).toContainText('signature_invalid');
  await expect(view.steps).toContainText('page%3D2');
  await historyEntries(page)
    .nth(1)
    .click({ modifiers: ['Shift'] });
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText(['The consumer secret differs.']);

  const [shop] = await succeed(app, 'collections.list');
  expect(shop).toMatchObject({ name: 'Shop', environment: 'Staging', problems: [] });
  const { request } = await succeed(app, 'collections.readRequest', {
    dir: shop.dir,
    path: shop.items[0].path,
  });
  expect(request.auth.consumerSecret).toBe('secret in a collection');
  expect(await succeed(app, 'settings.read')).toMatchObject({
    theme: 'dark',
    history: { limit: 200 },
    network: {
      proxyUrl: 'http://me:proxy-password@proxy.test:3128',
      clientCertificates: [{ host: 'shop.test', passphrase: 'secret of the certificate' }],
    },
  });
  expect(await succeed(app, 'clock.list')).toEqual([{ host: 'shop.test', seconds: 420 }]);
  expect(await page.evaluate(() => innerWidth)).toBe(1200);
});
