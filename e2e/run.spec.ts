import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../src/main/collections/testing/files';
import { closeServers, serve } from '../src/main/http/testing/servers';
import { expect, runCli, test } from './support';

test.afterEach(closeServers);

test('run takes secrets from --var, the environment or .env, and reports', async ({ tempDir }) => {
  const dir = writeFiles(join(tempDir, 'shop'), {
    'collection.yaml': `auth: {kind: oauth1, consumerKey: sandbox-consumer, consumerSecret: "{{secret:KEY}}"}`,
    'environments/local.environment.yaml': 'name: Local\nvariables: [{name: api, value: "{{sandbox}}/api"}]',
    'con_/folder.yaml': 'name: CON',
    'con_/a.request.yaml': 'name: Signed\nurl: "{{api}}/orders?filter[1][gt]=70"',
    '.env': 'KEY=sandbox-consumer-secret',
  });
  const junit = join(tempDir, 'reports/junit.xml');
  const run = (args: string[], env = {}) => runCli(['run', dir, '--env', 'local', ...args], { env });

  const fromDotenv = await run(['--folder', 'CON']);
  expect(fromDotenv).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/✓ CON \/ Signed {2}200.*1 passed, 0 failed/s),
  });

  const spoilt = await run(['--json', '--junit', junit], { KEY: 'spoilt' });
  expect(spoilt.code).toBe(1);
  expect(JSON.parse(spoilt.stdout)).toMatchObject({
    passed: 0,
    failed: 1,
    results: [{ name: 'Signed', status: 401, problem: { code: 'signature_invalid' } }],
  });
  expect(readFileSync(junit, 'utf8')).toContain('<failure type="signature_invalid"');

  const given = await run(['--json', '--var', 'KEY=sandbox-consumer-secret'], { KEY: 'spoilt' });
  expect(JSON.parse(given.stdout)).toMatchObject({ passed: 1, results: [{ status: 200, problem: null }] });
});

test('run gives a collection only its declared secrets and its own files', async ({ tempDir }) => {
  const { origin, received } = await serve();
  writeFiles(tempDir, {
    'private.txt': 'private file',
    'theirs/collection.yaml': 'variables: [{name: DECLARED, secret: true}]',
    'theirs/1.request.yaml': `url: "${origin}/{{DECLARED}}"`,
    'theirs/2.request.yaml': `url: "${origin}/{{OTHER}}"`,
    'theirs/3.request.yaml': `method: PUT\nurl: ${origin}\nbody: {kind: file, path: ../private.txt}`,
  });
  const options = { cwd: tempDir, env: { DECLARED: 'declared', OTHER: 'private' } };

  const { code, stdout } = await runCli(['run', 'theirs'], options);
  expect(code).toBe(1);
  expect(stdout).toMatch(/\{\{OTHER\}\} is not defined.*--allow-file/s);
  expect(received.map(({ url }) => url)).toEqual(['/declared']);

  await runCli(['run', 'theirs', '--allow-file', 'private.txt'], options);
  expect(String(received.at(-1)?.body)).toBe('private file');
});

test('run names the cause of bad usage', async ({ tempDir }) => {
  writeFiles(tempDir, {
    'ok/a.request.yaml': 'url: a',
    'newer/collection.yaml': 'format: 2',
    'empty/notes.txt': '',
  });
  const cases: [string[], string][] = [
    [['missing'], 'does not exist'],
    [['empty'], 'no *.request.yaml files'],
    [['newer'], 'collection.yaml, line 1: It is in format 2'],
    [['ok', '--env', 'live'], 'no environment named "live"'],
    [['ok', '--var', 'oops'], 'name=value'],
    [['ok', '--folder', 'nope'], 'no folder nope'],
  ];
  for (const [args, cause] of cases) {
    const finished = await runCli(['run', ...args], { cwd: tempDir });
    expect(finished).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
  }
});
