import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { OpenSsl } from '../src/main/http/testing/openssl';
import { closeServers, serve, serveBytes, serveProxy, stoppedServer } from '../src/main/http/testing/servers';
import { PROVIDER_CREDENTIALS, startOauthlib } from './providers';
import { expect, runCli, test } from './support';

test.afterEach(closeServers);

const words = (text: string) => text.split(' ');
const KEY = words('--consumer-key ck');

// RFC 5849 §3.1, with the signature as corrected by erratum 2550.
const RFC_EXAMPLE = words(
  'http://example.com/request?b5=%3D%253D&a3=a&c%40=&a2=r%20b -d c2 -d a3=2+q --realm Example --no-oauth-version ' +
    '--consumer-key 9djdj82h48djs9d2 --token kkk9d7dh3k39sjv7 --nonce 7d8f3e4a --timestamp 137131201',
);
const RFC_SECRETS = { OAUTH_CONSUMER_SECRET: 'j49sk3j29djd', OAUTH_TOKEN_SECRET: 'dh893hdasih9' };
const RFC_SIGNATURE = 'r6/TJjbCOr97/+UU0NsvSne7s5g=';

async function json(args: string[], options?: Parameters<typeof runCli>[1]) {
  const { code, stdout, stderr } = await runCli([...args, '--json'], options);
  return { code, stderr, ...JSON.parse(stdout) };
}

test('sign prints the RFC’s example for scripts, and its steps for people', async () => {
  expect(await json(['sign', ...RFC_EXAMPLE], { env: RFC_SECRETS })).toMatchObject({
    code: 0,
    signature: RFC_SIGNATURE,
    baseString: expect.stringMatching(
      /^POST&http%3A%2F%2Fexample\.com%2Frequest&a2%3Dr%2520b%26a3%3D2%2520q/,
    ),
    request: {
      method: 'POST',
      url: RFC_EXAMPLE[0],
      headers: expect.arrayContaining([['Content-Type', 'application/x-www-form-urlencoded']]),
      body: 'c2&a3=2+q',
    },
  });
  const { stdout } = await runCli(['sign', ...RFC_EXAMPLE], { env: RFC_SECRETS });
  expect(stdout).toMatch(/5 {2}Base string.*\n +POST&http/);
  expect(stdout).toContain(RFC_SIGNATURE);
  expect(stdout).not.toMatch(/j49sk3j29djd|dh893hdasih9/);
});

test('a header may be empty, in curl’s spelling too', async () => {
  const { request } = await json([
    'sign',
    'https://api.example.com/',
    ...KEY,
    ...words('-H A; -H B: -H C:d;'),
  ]);
  expect(Object.fromEntries(request.headers)).toMatchObject({ A: '', B: '', C: 'd;' });
});

test('a PLAINTEXT signature is masked unless asked for', async () => {
  const args = [
    'sign',
    'https://api.example.com/',
    ...KEY,
    ...words('--signature-method PLAINTEXT --consumer-secret MARK'),
  ];
  for (const placement of ['header', 'query', 'body']) {
    const { code, stdout } = await runCli([...args, '--placement', placement]);
    expect([code, stdout.includes('MARK')]).toEqual([0, false]);
  }
  expect((await runCli([...args, '--show-secrets'])).stdout).toContain('oauth_signature="MARK%26"');
});

test('bad input exits 2 with one line that names the cause', async () => {
  const url = 'https://api.example.com/';
  const cases: [string[], RegExp][] = [
    [[url], /--consumer-key/],
    [['api.example.com', ...KEY], /http:\/\//],
    [[url, ...KEY, '-H', 'no colon'], /no colon/],
    [[url, ...KEY, '-H', 'A: b\r\nC: d'], /line break/],
    [[url, ...KEY, '-d', '@missing.txt'], /missing\.txt.*does not exist/],
    [[url, ...KEY, '--signature-method', 'RSA-SHA1'], /--private-key/],
    [[url, ...KEY, '--signature-method', 'HMAC-SHA384'], /--custom-method/],
    [[url, ...KEY, '--dialect', 'klingon'], /klingon/],
    [[url, ...KEY, '--placement', 'cookie'], /cookie/],
  ];
  for (const [args, cause] of cases) {
    const { code, stdout, stderr } = await runCli(['sign', '--json', ...args]);
    expect({ code, stdout, lines: stderr.trimEnd().split('\n') }).toEqual({
      code: 2,
      stdout: '',
      lines: [expect.stringMatching(cause)],
    });
  }
});

test('oauthlib accepts what send signs, and its refusal exits 1', async ({ tempDir }) => {
  const provider = await startOauthlib();
  const { consumerKey, consumerSecret, token, tokenSecret } = PROVIDER_CREDENTIALS;
  const env = {
    OAUTH_CONSUMER_KEY: consumerKey,
    OAUTH_CONSUMER_SECRET: consumerSecret,
    OAUTH_TOKEN: token,
    OAUTH_TOKEN_SECRET: tokenSecret,
  };
  const send = (...args: string[]) =>
    json(['send', `${provider.origin}/r?q=café&a=2&a=1`, ...args], { env, input: 'b=x%20y' });
  try {
    await writeFile(join(tempDir, 'key.pem'), provider.privateKey);
    for (const args of [
      words('--placement query'),
      words('--placement body -d @- --signature-method HMAC-SHA512'),
      [
        ...words(
          '-X PUT -d {} -H Content-Type:application/json --body-hash --signature-method RSA-SHA256 --private-key',
        ),
        join(tempDir, 'key.pem'),
      ],
      words('--signature-method HMAC-SHA256 --custom-method hmac-sha256'),
    ]) {
      expect(await send(...args)).toMatchObject({ code: 0, response: { status: 200 }, problem: null });
    }
    expect(await send('--consumer-secret', 'spoilt')).toMatchObject({ code: 1, response: { status: 401 } });
  } finally {
    await provider.stop();
  }
});

test('a problem report exits 1 even with status 200, and cannot steer the terminal', async () => {
  const { origin } = await serve((_, response) => {
    response.setHeader('Content-Type', 'application/x-www-form-urlencoded');
    response.end('oauth_problem=token_expired&oauth_problem_advice=%1B[2J&x=\x1b]0;title\x07\x9b');
  });
  expect(await json(['send', origin, ...KEY])).toMatchObject({ code: 1, problem: { code: 'token_expired' } });
  const { stdout } = await runCli(['send', origin, ...KEY], { env: { NO_COLOR: '1' } });
  expect(stdout).toContain('HTTP/1.1 200 OK');
  expect(stdout).toContain('\\x1b]0;title');
  expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
});

test('a network failure exits 3', async () => {
  expect(await json(['send', await stoppedServer(), ...KEY])).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('refused the connection'),
    response: null,
    error: { code: 'refused' },
  });
  const stalled = await runCli(['send', await serveBytes(() => {}), ...KEY, '--timeout', '0.2']);
  expect(stalled).toMatchObject({ code: 3, stderr: expect.stringContaining('0.2 s') });
});

test('send takes a proxy, an authority and a client certificate, and saves the body', async ({ tempDir }) => {
  const openssl = new OpenSsl();
  const authority = openssl.issue('authority');
  openssl.issue('client', 'authority');
  const bytes = Buffer.from([0, 255, 1]);
  const secure = { ...openssl.issue('server', 'authority'), ca: authority.cert, requestCert: true };
  const { origin } = await serve((_, response) => response.end(bytes), secure);
  const proxy = await serveProxy();
  const options = { env: { https_proxy: proxy.origin, no_proxy: '', NO_PROXY: '' }, cwd: openssl.path('.') };
  const send = (flags: string, ...more: string[]) =>
    json(['send', origin, ...KEY, ...words(`--cert client.crt --key client.key ${flags}`), ...more], options);
  try {
    expect(await send('--cacert authority.crt -o', join(tempDir, 'body'))).toMatchObject({
      code: 0,
      response: { bodyBase64: 'AP8B' },
    });
    expect(await readFile(join(tempDir, 'body'))).toEqual(bytes);
    expect(await send('--no-proxy')).toMatchObject({ code: 3, error: { code: 'tls' } });
    expect(await send('--no-proxy --insecure')).toMatchObject({ code: 0 });
    expect(proxy.requests).toHaveLength(1);
  } finally {
    openssl.remove();
  }
});
