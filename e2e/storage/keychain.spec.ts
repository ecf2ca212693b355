import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { leaksUnder } from '../../src/main/secrets/testing/planted';
import { expect, runProcess, startProcess, test } from '../support';
import { secretField, secretsStatus, TYPED_SECRET, typeSecret } from './steps';

/** Runs a task with a real GNOME Keyring, on a bus of its own, that keeps its keys under `home`. */
async function withKeyring(home: string, task: (options: object) => Promise<void>): Promise<void> {
  mkdirSync(home, { recursive: true, mode: 0o700 });
  const folders = { HOME: home, XDG_DATA_HOME: join(home, 'data'), XDG_RUNTIME_DIR: home };
  const busArgs = ['--session', '--nofork', '--print-address', `--address=unix:path=${join(home, 'bus')}`];
  const bus = await startProcess('dbus-daemon', busArgs, /^(.+)\n/, { env: folders });
  const session = { DBUS_SESSION_BUS_ADDRESS: `unix:path=${join(home, 'bus')}` };
  const env = { ...folders, ...session };
  const keyringArgs = ['--foreground', '--unlock', '--components=secrets'];
  // It ends when its bus does.
  const keyring = runProcess('gnome-keyring-daemon', keyringArgs, { env, input: 'login password' });
  try {
    const ask = [
      '--session',
      '--print-reply',
      '--dest=org.freedesktop.DBus',
      '/',
      'org.freedesktop.DBus.ListNames',
    ];
    await expect
      .poll(async () => (await runProcess('dbus-send', ask, { env })).stdout)
      .toContain('org.freedesktop.secrets');
    await task({ env: session, args: ['--password-store=gnome-libsecret'] });
  } finally {
    await bus.stop();
    await keyring;
  }
}

test.skip(process.platform !== 'linux', 'GNOME Keyring is for Linux.');

test('a real keyring keeps a secret, and a missing or different one costs nothing', async ({
  launch,
  tempDir,
  userData,
}) => {
  const vaultFile = () => readFileSync(join(userData, 'secrets.json'), 'utf8');
  await withKeyring(join(tempDir, 'own'), async (options) => {
    const app = await launch(options);
    await expect(secretsStatus(app.page)).toHaveAccessibleName('Secrets in keychain');
    await typeSecret(app.page);
    await app.close();
  });
  const saved = vaultFile();
  expect([...leaksUnder(userData), ...leaksUnder(tempDir)]).toEqual([]);

  async function expectLocked(cause: string, options?: object) {
    const app = await launch(options);
    await expect(app.page.getByText('Unlock your secrets to bring back the consumer secret')).toBeVisible();
    await typeSecret(app.page, 'typed while locked', 'Token secret');
    await secretsStatus(app.page).click();
    await expect(app.page.getByRole('dialog').getByRole('alert')).toContainText(cause);
    await app.close();
    expect(vaultFile()).toBe(saved);
  }
  await expectLocked('not available now');
  await withKeyring(join(tempDir, 'other'), (options) => expectLocked('cannot decrypt', options));

  await withKeyring(join(tempDir, 'own'), async (options) => {
    const app = await launch(options);
    await expect(await secretField(app.page)).toHaveValue(TYPED_SECRET);
    await app.close();
  });
});
