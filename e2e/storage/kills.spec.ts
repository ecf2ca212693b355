import { once } from 'node:events';
import { readFileSync, watch } from 'node:fs';
import { join } from 'node:path';
import { newOAuth1Auth, newRequest } from '../../src/shared/request-defaults';
import { type App, expect, requestView, test } from '../support';
import { PASSPHRASE, secretField, succeed } from './steps';

const numberIn = (text: string) => Number(/^(?:url|secret)-(\d+)$/.exec(text)?.[1]);

/** Long enough that a write takes a while. */
const BODY = { kind: 'text', text: 'a line of the body\n'.repeat(5000) } as const;
const savedRequest = (edit: number) =>
  newRequest({ url: `url-${edit}`, body: BODY, auth: newOAuth1Auth({ consumerSecret: `secret-${edit}` }) });

/** Kills the app the moment that it starts to write a file of this name. */
async function killOnWrite(app: App, folder: string, name: string): Promise<void> {
  const pid = await app.electron.evaluate(() => process.pid);
  const ended = once(app.electron.process(), 'exit');
  const watcher = watch(folder, (_, changed) => {
    if (!changed?.includes(name)) return;
    watcher.close();
    process.kill(pid, 'SIGKILL');
  });
  await ended;
}

test('killed again and again in mid-save, the app loses nothing that it had written', async ({
  launch,
  userData,
}) => {
  test.slow();
  let app = await launch();
  await succeed(app, 'secrets.protect', { mode: 'passphrase', passphrase: PASSPHRASE });
  const dir = await succeed(app, 'collections.create', { name: 'Shop', elsewhere: false });
  const path = await succeed(app, 'collections.addRequest', {
    dir,
    path: '',
    name: 'Orders',
    request: savedRequest(0),
  });
  const victims = [
    [userData, 'tabs.json'],
    [dir, '.oauth-workbench-saving'],
    [userData, 'secrets.json'],
  ];
  let [typed, saved] = [1000, 0];

  async function type() {
    typed++;
    await requestView(app.page).field('Consumer secret').fill(`secret-${typed}`);
    await requestView(app.page).url.fill(`url-${typed}`);
  }
  async function save() {
    await succeed(app, 'collections.saveRequest', {
      dir,
      path,
      name: 'Orders',
      request: savedRequest(saved + 1),
      base: null,
    });
    saved++;
  }
  async function untilKilled(edit: () => Promise<void>) {
    try {
      for (;;) await edit();
    } catch (error) {
      expect(String(error)).toMatch(/closed|crashed|destroyed/);
    }
  }

  for (const [folder, name] of [...victims, ...victims, ...victims]) {
    await secretField(app.page);
    await type();
    await expect(() =>
      expect(readFileSync(join(userData, 'tabs.json'), 'utf8')).toContain(`url-${typed}`),
    ).toPass();
    await save();
    const written = typed;
    await Promise.all([killOnWrite(app, folder, name), untilKilled(type), untilKilled(save)]);

    app = await launch();
    await succeed(app, 'secrets.unlock', { passphrase: PASSPHRASE });
    expect(await succeed(app, 'secrets.status')).toMatchObject({ locked: false, failure: null });
    const secret = await secretField(app.page);
    await expect(secret).toHaveValue(/^secret-/);
    const url = await requestView(app.page).url.inputValue();
    expect(numberIn(url)).toBeGreaterThanOrEqual(written);
    expect([0, 1]).toContain(numberIn(await secret.inputValue()) - numberIn(url));

    // The save that was under way may or may not have happened, but every finished one has.
    const { request } = await succeed(app, 'collections.readRequest', { dir, path });
    expect([saved, saved + 1]).toContain(numberIn(request.url));
    expect([saved, saved + 1]).toContain(numberIn(request.auth.consumerSecret));
    expect(request.body).toEqual(BODY);
    const shop = (await succeed(app, 'collections.list')).find((collection) => collection.dir === dir);
    expect(shop).toMatchObject({ problems: [], items: [{ name: 'Orders' }] });
  }
});
