import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startSandbox } from '../../sandbox/server';
import { writeFiles } from '../testing/files';
import { openFiles, startWorkspace } from '../testing/workspace';

test('the examples pass with no keyring, after a restart, in each environment', async () => {
  const sandbox = await startSandbox();
  onTestFinished(() => sandbox.close());
  const { data } = await startWorkspace({ account: '' });
  const { handlers, events, workspace } = await startWorkspace({
    data,
    account: '',
    sandbox: sandbox.origin,
  });
  const [mine, examples] = await workspace.outlines();
  expect([mine.name, examples.name, examples.environment]).toEqual(['My requests', 'Examples', 'Sandbox']);

  for (const name of ['Sandbox', 'Awkward characters', null]) {
    events.length = 0;
    await handlers['collections.useEnvironment']({ dir: examples.dir, name });
    await handlers['collections.run']({ dir: examples.dir, path: '', id: 'run' });
    const results = events.flatMap(({ result }) => result ?? []);
    expect(results.map(({ reason }) => reason)).toEqual(Array(11).fill(null));
    expect(results.flatMap(({ problem }) => problem?.code ?? [])).toEqual([
      'signature_invalid',
      'timestamp_refused',
      'version_rejected',
    ]);
  }
});

test('changes on disk are picked up, in new and remade folders too', async () => {
  const { dir, outlines } = await openFiles({ 'f/a.request.yaml': 'url: one' });
  const sees = (url) => vi.waitFor(() => expect(JSON.stringify(outlines.at(-1))).toContain(url), 20_000);
  writeFiles(dir, { 'f/a.request.yaml': 'url: two' });
  await sees('"two"');
  rmSync(join(dir, 'f'), { recursive: true });
  writeFiles(dir, { 'f/g/a.request.yaml': 'url: three' });
  await sees('"three"');
  writeFiles(dir, { 'f/b.request.yaml': 'url: four' });
  await sees('"four"');
});

test('a folder that has gone is reported, and stays in the list until it is closed', async () => {
  const { dir, data } = await openFiles({ 'a.request.yaml': 'url: a' });
  rmSync(dir, { recursive: true });
  const { workspace } = await startWorkspace({ data });
  expect((await workspace.outlines()).map(({ failure }) => failure?.code)).toEqual([
    undefined,
    undefined,
    'not-found',
  ]);
  await workspace.close(dir);
  expect((await startWorkspace({ data })).workspace.collections).toHaveLength(2);
});

test('the environment in use stays in use when it is renamed', async () => {
  const path = 'environments/e.environment.yaml';
  const { call, open } = await openFiles({ [path]: 'name: Old' });
  await call('saveEnvironment', { path, environment: { name: 'New', variables: [] }, base: null });
  expect(open.outline().environment).toBe('New');
});

test('saved credentials are listed, and come filled in', async () => {
  const { call, dir } = await openFiles({
    'collection.yaml': 'name: Shop\nvariables: [{name: k, value: key}]',
    'f/a.request.yaml':
      'url: "{{undefined}}"\nauth: {kind: oauth1, consumerKey: "{{k}}", privateKeyFile: k.pem, signatureMethod: RSA-SHA1}',
    'k.pem': '-----BEGIN PRIVATE KEY-----',
  });
  const path = 'f/a.request.yaml';
  expect(await call('credentials')).toContainEqual({ label: 'Shop › f › a', dir, path });
  expect(await call('resolveCredentials', { path })).toMatchObject({
    consumerKey: 'key',
    privateKey: '-----BEGIN PRIVATE KEY-----',
  });
});
