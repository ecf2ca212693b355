import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type CollectionRequest, newCollection, newFolder, newVariable } from '@shared/collection';
import type { RequestDraft } from '@shared/request';
import { DEFAULT_SETTINGS, newOAuth1Auth, newRequest } from '@shared/request-defaults';
import { exportToPostman } from '../../src/main/collections/export/postman';
import { saveExport } from '../../src/main/collections/export/save';
import { startOauthlib } from '../providers';
import { expect, runProcess, test } from '../support';
import { ROOT } from '../support/project';
import { awkwardRequest, CREDENTIALS, PARAMETERS, row, SIGNINGS } from './samples';

const NEWMAN = join(ROOT, 'node_modules', 'newman', 'bin', 'newman.js');

function item(name: string, fields: Partial<RequestDraft>): CollectionRequest {
  const settings = { ...DEFAULT_SETTINGS, expectedStatus: 200 };
  return {
    kind: 'request',
    name,
    description: '',
    request: newRequest({ auth: { kind: 'inherit' }, ...fields, settings }),
  };
}

for (const withSecrets of [true, false]) {
  test(`newman runs an export ${withSecrets ? 'with' : 'without'} secrets, and oauthlib accepts it`, async ({
    tempDir,
  }) => {
    const provider = await startOauthlib(CREDENTIALS);
    const secrets = {
      consumer_secret: CREDENTIALS.consumerSecret,
      token_secret: CREDENTIALS.tokenSecret,
      key: provider.privateKey,
    };
    const auth = newOAuth1Auth({
      ...CREDENTIALS,
      consumerSecret: '{{consumer_secret}}',
      tokenSecret: '{{token_secret}}',
      privateKey: '{{key}}',
    });
    const form = row(['Content-Type', 'application/x-www-form-urlencoded']);
    const others = [
      item('folder variable', {
        url: '{{base}}/a?v={{inner}}',
        disabledParams: [{ position: 0, name: 'off', value: '1' }],
      }),
      item('encoded form', {
        method: 'PUT',
        url: '{{base}}/a',
        headers: [form],
        body: { kind: 'text', text: 'v=a+%26' },
      }),
      item('body placement alone', {
        method: 'POST',
        url: '{{base}}/a',
        auth: { ...auth, placement: 'body' },
      }),
      item('JSON', {
        method: 'POST',
        url: '{{base}}/a',
        body: { kind: 'json', text: '{}' },
        auth: { ...auth, bodyHash: 'auto' },
      }),
    ];
    const collection = newCollection('Shop', {
      auth,
      variables: Object.entries(secrets).map(([name, value]) => newVariable(name, value, { secret: true })),
      environments: [{ name: 'Local', variables: [newVariable('base', provider.origin)] }],
      items: [
        ...SIGNINGS.map((signing) =>
          item(JSON.stringify(signing), awkwardRequest('{{base}}', { ...auth, ...signing })),
        ),
        newFolder('Others', { variables: [newVariable('inner', 'x')], items: others }),
      ],
    });

    const [file = '', environment = ''] = await saveExport(
      join(tempDir, 'shop.json'),
      exportToPostman(collection, withSecrets),
      withSecrets,
    );
    expect((await readFile(file, 'utf8')).includes(CREDENTIALS.tokenSecret)).toBe(withSecrets);
    const supplied = withSecrets
      ? []
      : Object.entries(secrets).flatMap((pair) => ['--env-var', pair.join('=')]);
    const report = join(tempDir, 'report.json');
    const args = [
      NEWMAN,
      'run',
      file,
      '-e',
      environment,
      ...supplied,
      '-r',
      'json',
      '--reporter-json-export',
      report,
    ];
    await runProcess(process.execPath, args).finally(provider.stop);

    const { run } = JSON.parse(await readFile(report, 'utf8'));
    const answers = run.executions.map(({ response }: { response: { stream: { data: number[] } } }) =>
      JSON.parse(Buffer.from(response.stream.data).toString()).parameters?.toSorted(),
    );
    expect(answers).toEqual([...SIGNINGS.map(() => PARAMETERS), [['v', 'x']], [['v', 'a &']], [], []]);
    expect(run.stats.assertions).toMatchObject({ total: answers.length, failed: 0 });
  });
}
