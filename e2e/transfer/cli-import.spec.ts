import { readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PROVIDER_CREDENTIALS, startOauthlib } from '../providers';
import { expect, runCli, test } from '../support';
import { postmanCollection } from './samples';

const { consumerSecret, tokenSecret } = PROVIDER_CREDENTIALS;

test('import writes a collection that runs, with its secrets only in .env', async ({ tempDir }) => {
  const provider = await startOauthlib();
  const environment = { name: 'Local', values: [{ key: 'base', value: provider.origin }] };
  await writeFile(join(tempDir, 'shop.json'), `\uFEFF${JSON.stringify(postmanCollection())}`, 'utf16le');
  const options = { cwd: tempDir, input: JSON.stringify(environment) };
  const imported = await runCli(['import', 'shop.json', '-', '--out', 'shop', '--json'], options);
  const ran = await runCli(['run', 'shop', '--env', 'Local', '--json'], { cwd: tempDir }).finally(
    provider.stop,
  );

  expect(JSON.parse(imported.stdout)).toEqual({
    requests: 3,
    oauth1Requests: 2,
    warnings: [expect.stringContaining('stale nonce'), expect.stringMatching(/"digest".*\(Status\)$/)],
  });
  expect(JSON.parse(ran.stdout).results).toMatchObject([{ status: 200 }, { status: 200 }, { status: 401 }]);

  const dir = join(tempDir, 'shop');
  const holders: string[] = [];
  for (const name of await readdir(dir, { recursive: true })) {
    const text = await readFile(join(dir, name), 'utf8').catch(() => '');
    if (text.includes(consumerSecret) || text.includes(tokenSecret)) holders.push(name);
  }
  expect(holders).toEqual(['.env']);
  expect((await stat(join(dir, '.env'))).mode & 0o777).toBe(0o600);
  expect(await readFile(join(dir, '.gitignore'), 'utf8')).toMatch(/^\.env$/m);
});

test('bad input exits with 2 and one message, and writes nothing', async ({ tempDir }) => {
  await writeFile(join(tempDir, 'notes.txt'), 'hello');
  const cases = [
    [['notes.txt', '--out', 'a'], 'Cannot import notes.txt. Its format is not recognised.'],
    [['gone.json', '--out', 'a'], 'Cannot read gone.json: it does not exist.'],
    [['-', '--out', '.'], '. is not empty.'],
    [['-'], '--out'],
  ] as const;
  for (const [args, message] of cases) {
    const { code, stdout, stderr } = await runCli(['import', ...args], {
      cwd: tempDir,
      input: 'curl a.test',
    });
    expect({ code, stdout, lines: stderr.trim().split('\n') }).toEqual({
      code: 2,
      stdout: '',
      lines: [expect.stringContaining(message)],
    });
  }
  expect(await readdir(tempDir)).toEqual(['notes.txt']);
});
