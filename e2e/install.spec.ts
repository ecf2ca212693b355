import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { folderOf } from '../src/main/runtime/resolve';
import { expect, requestView, runProcess, test } from './support';
import { isolationFlags } from './support/app';
import { withWindowOf } from './support/installed';
import { electronPath, ROOT } from './support/project';

test.describe.configure({ timeout: 900_000 });

async function succeed(command, args, options) {
  const { code, stdout, stderr } = await runProcess(command, args, options);
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

async function expectExampleToWork(page) {
  await expect(page).toHaveTitle('OAuth Workbench');
  const view = requestView(page);
  await expect(view.steps).toContainText('filter%255B1%255D');
  await view.sendAndExpect(200);
}

async function expectGlobalInstallToWork(source, tempDir, userData) {
  const prefix = join(tempDir, 'prefix');
  await succeed('npm', ['install', '--global', '--prefix', prefix, source], { cwd: tempDir });
  const command = join(prefix, 'bin', 'oauth-workbench');

  // RFC 5849, section 1.2.
  const flags = `--consumer-key dpf43f3p2l4k3l03 --consumer-secret kd94hf93k423kf44 --token nnch734d00sl2jdk
    --token-secret pfkkdhi9sl3r4s00 --nonce chapoH --timestamp 137131202 --no-oauth-version --json`.split(
    /\s+/,
  );
  const url = 'http://photos.example.net/photos?file=vacation.jpg&size=original';
  const signed = await succeed(command, ['sign', url, ...flags], { cwd: tempDir });
  expect(JSON.parse(signed).signature).toBe('MdpQcU8iPSUjWoN/UDMsK2sui9I=');

  await withWindowOf(command, ['--', ...isolationFlags(userData)], expectExampleToWork);
}

test('the npm tarball installs globally', async ({ tempDir, userData }) => {
  const packed = await succeed('npm', ['pack', '--ignore-scripts', '--pack-destination', tempDir], {
    cwd: ROOT,
  });
  await expectGlobalInstallToWork(join(tempDir, packed.trim().split('\n').at(-1)), tempDir, userData);
});

test('a git URL installs globally', async ({ tempDir, userData }) => {
  // A repository of the working tree, so that uncommitted changes are tested too.
  const repository = join(tempDir, 'repository');
  const git = (...args) =>
    succeed('git', ['--git-dir', repository, '--work-tree', ROOT, ...args], { cwd: ROOT });
  await git('init');
  await git('add', '.');
  await git(
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.test',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Snapshot',
  );
  await expectGlobalInstallToWork(`git+${pathToFileURL(repository)}`, tempDir, userData);
});

test('the Linux package has its fuses set, and signs and sends', async ({ tempDir, userData }) => {
  test.skip(process.platform !== 'linux', 'The Linux package runs on Linux only.');
  const env = { ELECTRON_OVERRIDE_DIST_PATH: folderOf(electronPath()) };
  const args = ['scripts/package.js', '--linux', 'dir', `--config.directories.output=${tempDir}`];
  await succeed(process.execPath, args, { cwd: ROOT, env });
  const executable = join(tempDir, 'linux-unpacked', 'oauth-workbench-desktop');

  const [off, on] = ['0', '1'].map((state) => state.charCodeAt(0));
  expect(await getCurrentFuseWire(executable)).toMatchObject({
    [FuseV1Options.RunAsNode]: off,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
    [FuseV1Options.EnableNodeCliInspectArguments]: off,
    [FuseV1Options.GrantFileProtocolExtraPrivileges]: off,
    [FuseV1Options.OnlyLoadAppFromAsar]: on,
    [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: on,
  });
  await withWindowOf(executable, isolationFlags(userData), async (page) => {
    await expectExampleToWork(page);
    // Diagnose runs in a worker thread, which has to load its code from inside the archive.
    const request =
      'http://127.0.0.1/?oauth_consumer_key=key&oauth_signature_method=PLAINTEXT&oauth_signature=secret%26';
    const input = { request, secrets: { consumerSecret: 'secret', tokenSecret: '' } };
    const result = await page.evaluate(
      (sent) => workbench.call('diagnose.run', { id: '1', input: sent }),
      input,
    );
    expect(result).toMatchObject({ value: { verdict: 'valid' } });
  });
});
