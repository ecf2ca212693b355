import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PYTHON, providerFile } from './providers';
import { expect, runCli, runProcess, startCli, test } from './support';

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
  const python = await runProcess(PYTHON, [providerFile('oauthlib_client.py')], {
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

async function withSandbox(flags: string, use: (origin: string) => Promise<void>) {
  const sandbox = await startCli(['sandbox', '--json', '--port', '0', ...flags.split(' ')], ORIGIN);
  await use(sandbox.match[0]).finally(sandbox.stop);
}

/** PLAINTEXT needs no signer. */
function plaintextQuery(token = 'sandbox-token', tokenSecret = 'sandbox-token-secret') {
  return new URLSearchParams({
    oauth_consumer_key: 'sandbox-consumer',
    oauth_token: token,
    oauth_signature_method: 'PLAINTEXT',
    oauth_signature: `sandbox-consumer-secret&${tokenSecret}`,
    oauth_timestamp: String(Math.floor(Date.now() / 1000)),
    oauth_nonce: randomUUID(),
  });
}

async function formFrom(url: string) {
  const response = await fetch(url, { redirect: 'manual' });
  return { status: response.status, ...Object.fromEntries(new URLSearchParams(await response.text())) };
}

for (const [flags, status, problem] of [
  ['--versions 1.1-1.10', 400, 'version_rejected'],
  ['--require-parameter scope', 400, 'parameter_absent'],
  ['--reject-parameter page', 400, 'parameter_rejected'],
  ['--clock-skew -3600', 401, 'timestamp_refused'],
  ['--consumer-status blocked', 401, 'consumer_key_rejected'],
  ['--consumer-status throttled', 429, 'consumer_key_refused'],
  ['--token-status used', 401, 'token_used'],
  ['--token-status expired', 401, 'token_expired'],
  ['--token-status revoked', 401, 'token_revoked'],
  ['--token-status needs-authorization', 401, 'additional_authorization_required'],
  ['--token-status pending', 401, 'permission_unknown'],
  ['--token-status denied', 401, 'permission_denied'],
] as const) {
  test(`${flags} sets up ${problem}`, () =>
    withSandbox(flags, async (origin) => {
      const answer = await formFrom(`${origin}/api/x?page=1&${plaintextQuery()}`);
      expect(answer).toMatchObject({ status, oauth_problem: problem });
    }));
}

test('--refuse-user sets up user_refused', () =>
  withSandbox('--refuse-user', async (origin) => {
    const issued = await formFrom(
      `${origin}/oauth/request_token?oauth_callback=oob&${plaintextQuery('', '')}`,
    );
    const query = plaintextQuery(issued.oauth_token, issued.oauth_token_secret);
    const answer = await formFrom(`${origin}/oauth/access_token?oauth_verifier=1&${query}`);
    expect(answer).toMatchObject({ status: 429, oauth_problem: 'user_refused' });
  }));

const ELEVEN_ITEMS = Array.from({ length: 11 }, (_, index) => `id[${index}]=${index}`).join('&');

for (const [dialect, other, queries] of [
  [
    'woocommerce',
    'magento1',
    [ELEVEN_ITEMS, 'f[z]=1&f[a%20b]=%C3%A9', 'a[]=2&a[]=1', 'a.b=c+d&r=1&r=2&flag', 'k10=a&k9=b'],
  ],
  [
    'magento1',
    'woocommerce',
    [ELEVEN_ITEMS, 'f[1][in]=a%2Cb', 'a[]=2&a[]=1', 'q=a+b&t=ab==&flag', 'k10=a&k9=b'],
  ],
] as const) {
  test(`--dialect ${dialect} accepts what PHP signs by its rules, and not by those of ${other}`, () =>
    withSandbox(`--dialect ${dialect} --consumer-key php --consumer-secret a+b/c`, async (origin) => {
      async function statusOf(rules: string, query: string) {
        const url = `${origin}/api/x?${query}`;
        const php = await runProcess('php', [
          providerFile('php_dialect_signer.php'),
          rules,
          url,
          'php',
          'a+b/c',
        ]);
        return (await fetch(url, { headers: { Authorization: php.stdout } })).status;
      }
      for (const query of queries) expect(await statusOf(dialect, query), query).toBe(200);
      expect(await statusOf(other, 'a[]=2&a[]=1')).toBe(401);
    }));
}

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
