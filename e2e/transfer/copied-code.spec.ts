// What "Copy as" writes is run by the real shell, Node, Python and PHP.
import { createPrivateKey } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import type { RequestDraft } from '@shared/request';
import { DEFAULT_SETTINGS, newOAuth1Auth, newRequest } from '@shared/request-defaults';
import type { CopyFormat } from '@shared/transfer';
import { copyRequest } from '../../src/main/collections/export/copy';
import { OpenSsl } from '../../src/main/http/testing/openssl';
import { closeServers, serve } from '../../src/main/http/testing/servers';
import { freshStamp } from '../../src/main/oauth/protocol-parameters';
import { PYTHON, startOauthlib } from '../providers';
import { expect, runProcess, test } from '../support';
import { AWKWARD, awkwardRequest, CREDENTIALS, PARAMETERS, row, SIGNINGS } from './samples';

const BINARY = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const AWKWARD_SECRET = `a&b %20 +"!*(é)`;
const ENVIRONMENT = {
  OAUTH_CONSUMER_SECRET: CREDENTIALS.consumerSecret,
  OAUTH_TOKEN_SECRET: CREDENTIALS.tokenSecret,
};
const RUNTIMES = [
  ['curl', 'bash', 'request.sh'],
  ['node', process.execPath, 'request.mjs'],
  ['python', PYTHON, 'request.py'],
  ['php', 'php', 'request.php'],
] as const;

let provider: Awaited<ReturnType<typeof startOauthlib>>;
test.beforeAll(async () => {
  provider = await startOauthlib(CREDENTIALS);
});
test.afterAll(() => provider.stop());
test.afterEach(closeServers);

async function copy(format: CopyFormat, request: RequestDraft): Promise<string> {
  const resolved = { request, readFile: async () => BINARY, secrets: [] };
  return (await copyRequest(resolved, { format, withSecrets: true, stamp: freshStamp() })).text;
}

function expectVerified(output: string, label: string): void {
  const answer = JSON.parse(output.slice(output.indexOf('{')));
  expect(answer.parameters?.toSorted(), `${label}: ${output}`).toEqual(PARAMETERS);
}

for (const [format, program, file] of RUNTIMES) {
  async function run(folder: string, request: RequestDraft, env = {}): Promise<string> {
    const text = await copy(format, request);
    await writeFile(join(folder, file), text);
    const { code, stdout, stderr } = await runProcess(program, [file], {
      cwd: folder,
      env: { ...ENVIRONMENT, ...env },
    });
    expect(code, `${text}\n${stderr}`).toBe(0);
    return stdout;
  }

  test(`oauthlib accepts the ${format} copy, for each method and placement`, async ({ tempDir }) => {
    const encryption = { cipher: 'aes-128-cbc', passphrase: 'open sesame' };
    const privateKey = String(
      createPrivateKey(provider.privateKey).export({ type: 'pkcs8', format: 'pem', ...encryption }),
    );
    await writeFile(join(tempDir, 'key.pem'), privateKey);
    const env = { OAUTH_PRIVATE_KEY: 'key.pem', OAUTH_PRIVATE_KEY_PASSPHRASE: encryption.passphrase };
    const auth = { privateKey, privateKeyPassphrase: encryption.passphrase, realm: 'Shop realm' };
    for (const signing of SIGNINGS) {
      const output = await run(tempDir, awkwardRequest(provider.origin, { ...auth, ...signing }), env);
      expectVerified(output, JSON.stringify(signing));
    }
  });

  test(`the ${format} copy sends the very bytes that the app would`, async ({ tempDir }) => {
    const { origin, received } = await serve();
    const target = `/a/../b/{x,y}/[1-2]?q='"%E9`;
    const text = `@${AWKWARD}\r\n\x1b[0m\n`;
    const pinned = {
      ...CREDENTIALS,
      consumerSecret: AWKWARD_SECRET,
      nonce: 'n',
      timestamp: '1',
      bodyHash: 'auto',
    } as const;
    const headers = [
      ['X-Text', AWKWARD],
      ['X-Empty', ''],
      ['Host', 'Shop.test:80'],
    ].map(row);
    const parts = [
      ['password', 'pass é'],
      ['f', 'a.bin'],
    ].map((part, index) => ({ ...row(part), isFile: index > 0, contentType: '' }));
    const requests = [
      newRequest({
        method: 'DELETE',
        url: origin + target,
        headers,
        body: { kind: 'text', text },
        auth: newOAuth1Auth(pinned),
      }),
      newRequest({
        method: 'PUT',
        url: origin,
        body: { kind: 'file', path: 'a.bin' },
        auth: { kind: 'basic', username: 'é', password: 'p:w' },
      }),
      newRequest({
        method: 'HEAD',
        url: `${origin}/?api_key=k%26k`,
        auth: { kind: 'bearer', bearerToken: 'bearer-1' },
      }),
      newRequest({ method: 'POST', url: origin, body: { kind: 'multipart', parts }, auth: { kind: 'none' } }),
    ];
    for (const request of requests) {
      await run(tempDir, request, {
        OAUTH_CONSUMER_SECRET: AWKWARD_SECRET,
        BASIC_PASSWORD: 'p:w',
        BEARER_TOKEN: 'bearer-1',
        SECRET_QUERY: 'k&k',
        SECRET_BODY: 'pass é',
      });
    }
    const fields = (header = '') => header.match(/oauth_\w+="[^"]*"/g)?.toSorted();
    const [signed, binary, head, multipart] = received;
    expect(signed).toMatchObject({
      method: 'DELETE',
      url: target,
      headers: { 'x-text': Buffer.from(AWKWARD).toString('latin1'), 'x-empty': '', host: 'Shop.test:80' },
      body: Buffer.from(text),
    });
    expect(fields(signed?.headers.authorization)).toEqual(
      fields(await copy('http', requests[0] ?? newRequest())),
    );
    expect(binary).toMatchObject({
      method: 'PUT',
      headers: { authorization: 'Basic w6k6cDp3' },
      body: BINARY,
    });
    for (const content of ['\r\n\r\npass é\r\n', BINARY])
      expect(multipart?.body.includes(content)).toBe(true);
    expect(head).toMatchObject({
      method: 'HEAD',
      url: '/?api_key=k%26k',
      headers: { authorization: 'Bearer bearer-1' },
    });
  });

  test(`the ${format} copy checks certificates unless the request says not to`, async ({ tempDir }) => {
    const openssl = new OpenSsl();
    const untrusted = openssl.issue('server');
    openssl.remove();
    const { origin, received } = await serve(undefined, untrusted);
    const request = newRequest({ url: origin, auth: { kind: 'none' } });
    await expect(run(tempDir, request)).rejects.toThrow(/certificate/i);
    await run(tempDir, { ...request, settings: { ...DEFAULT_SETTINGS, verifyTls: false } });
    expect(received).toHaveLength(1);
  });
}

test('oauthlib accepts the raw HTTP copy, written to a socket as it is', async () => {
  const socket = connect(Number(new URL(provider.origin).port), '127.0.0.1');
  socket.write(await copy('http', awkwardRequest(provider.origin, {})));
  expectVerified(await readText(socket), 'raw HTTP');
});
