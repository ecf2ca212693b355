import { generateKeyPairSync } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, runCli, runProcess, startCli, test } from './support';

const OAUTHLIB_CLIENT = fileURLToPath(new URL('providers/oauthlib_client.py', import.meta.url));
const PYTHON = process.env.OAUTH_WORKBENCH_PYTHON ?? '/usr/bin/python3';
const ORIGIN = /http:\/\/127\.0\.0\.1:\d+/;

test('oauthlib completes the three legs with every method and placement', async ({ tempDir }) => {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const keyFile = join(tempDir, 'public.pem');
  await writeFile(keyFile, publicKey.export({ type: 'spki', format: 'pem' }));
  const flags = ['--json', '--port', '0', '--auto-approve', '--consumer-key', 'py', '--public-key', keyFile];
  const sandbox = await startCli(['sandbox', ...flags], ORIGIN, { env: { OAUTH_CONSUMER_SECRET: 'a b&é' } });
  const [origin] = sandbox.match;

  const client = {
    origin,
    client_key: 'py',
    client_secret: 'a b&é',
    rsa_key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
  };
  const path = '/api/orders?filter%5B1%5D%5Bgt%5D=70&q=a+b';
  const methods = [
    'HMAC-SHA1',
    'HMAC-SHA256',
    'HMAC-SHA512',
    'RSA-SHA1',
    'RSA-SHA256',
    'RSA-SHA512',
    'PLAINTEXT',
  ];
  const forms = methods.flatMap((signature_method) =>
    ['AUTH_HEADER', 'QUERY', 'BODY'].map((signature_type) => ({
      ...client,
      signature_method,
      signature_type,
      callback: signature_type === 'QUERY' ? 'oob' : `${origin}/never-visited?state=1`,
      resource: { path, body: 'q=%E2%82%AC&empty=' },
    })),
  );
  const hashedJson = {
    ...client,
    signature_method: 'HMAC-SHA256',
    callback: 'oob',
    resource: { path, body: '{"a":1}', headers: { 'Content-Type': 'application/json' } },
  };
  const python = await runProcess(PYTHON, [OAUTHLIB_CLIENT], {
    input: JSON.stringify([...forms, hashedJson]),
  });
  const { code, stdout } = await sandbox.stop();

  const echo = (...fields: string[][]) => ({
    status: 200,
    body: JSON.stringify({ parameters: [['filter[1][gt]', '70'], ['q', 'a b'], ...fields] }),
  });
  expect(python.stderr).toBe('');
  expect(JSON.parse(python.stdout)).toEqual([...forms.map(() => echo(['q', '€'], ['empty', ''])), echo()]);
  expect([code, stdout]).toEqual([0, `{"origin":"${origin}"}\n`]);
});

test('flags shape the provider, and its log names each problem but no secret', async () => {
  const credentials = [
    '--consumer-key',
    'k',
    '--consumer-secret',
    'zebra-one',
    '--token',
    't',
    '--token-secret',
    'zebra-two',
  ];
  const flags =
    '--port 0 --methods PLAINTEXT,HMAC-SHA256 --custom-method X-SIG=hmac-sha384 --window 60 --report-form xml --realm Shop --dialect magento1';
  const sandbox = await startCli(['sandbox', ...flags.split(' '), ...credentials], ORIGIN);
  const [origin] = sandbox.match;
  const send = async (more: string) => {
    const url = `${origin}/api/x?f[2]=a&f[10]=b`;
    return JSON.parse((await runCli(['send', url, '--json', ...credentials, ...more.split(' ')])).stdout);
  };
  try {
    const [plaintext, custom, method, dialect, late] = await Promise.all([
      send('--signature-method PLAINTEXT --placement query'),
      send('--signature-method X-SIG --custom-method hmac-sha384 --dialect magento1'),
      send('--signature-method HMAC-SHA1'),
      send('--signature-method HMAC-SHA256'),
      send('--timestamp 1'),
    ]);
    expect([plaintext.response.status, custom.response.status]).toEqual([200, 200]);
    expect(method.problem.code).toBe('signature_method_rejected');
    expect(method.response.body).toContain('<oauth_parameter name="oauth_problem">');
    expect(JSON.stringify(method.response.headers)).toContain('OAuth realm=\\"Shop\\"');
    expect(dialect.problem.serverBaseString).toContain('&f%255B2%255D%3Da%26f%255B10%255D%3Db');
    const [earliest, latest] = late.problem.acceptableTimestamps;
    expect(latest - earliest).toBe(120);
  } finally {
    const { stdout, stderr } = await sandbox.stop();
    expect(stdout).toContain('oauth_signature=REDACTED');
    expect(stdout).toMatch(/401 GET \/api\/x\S+\n +signature_invalid: .*\n +GET&http/);
    expect(stdout + stderr).not.toContain('zebra');
  }
});

test('bad flags end with one message and exit code 2', async () => {
  const cases = {
    '--port 70000': 'from 0 to 65535',
    '--window -1': 'The timestamp window must be',
    '--methods HMAC-SHA3': '"HMAC-SHA3" is not a known signature method',
    '--dialect nope': 'no dialect named "nope"',
    '--public-key missing.pem': 'missing.pem',
  };
  for (const [flags, cause] of Object.entries(cases)) {
    const { code, stdout, stderr } = await runCli(['sandbox', ...flags.split(' ')]);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(cause)]);
  }
});
