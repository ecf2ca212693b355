import { generateKeyPairSync, sign } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, runCli, test } from './support';

const newPair = () =>
  generateKeyPairSync('rsa', {
    modulusLength: 2048,
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    publicKeyEncoding: { type: 'spki', format: 'pem' },
  });

const QUERY = 'oauth_consumer_key=k&oauth_nonce=n&oauth_signature_method=RSA-SHA1&oauth_timestamp=1';
const BASE_STRING = `GET&https%3A%2F%2Fapi.example.com%2F&${encodeURIComponent(QUERY)}`;
const { privateKey, publicKey } = newPair();
const signature = sign('sha1', Buffer.from(BASE_STRING), privateKey).toString('base64');

async function diagnose(env: Record<string, string>, ...flags: string[]) {
  const input = `GET https://api.example.com/?${QUERY}&oauth_signature=${encodeURIComponent(signature)}`;
  const { code, stdout } = await runCli(['diagnose', '-', '--json', ...flags], { input, env });
  return { code, ...JSON.parse(stdout) };
}

test('given both RSA keys, the public one decides', async () => {
  expect(await diagnose({ OAUTH_PRIVATE_KEY: privateKey, OAUTH_PUBLIC_KEY: publicKey })).toMatchObject({
    code: 0,
    verdict: 'valid',
    expected: { signature },
  });
  expect(
    await diagnose({ OAUTH_PRIVATE_KEY: privateKey, OAUTH_PUBLIC_KEY: newPair().publicKey }),
  ).toMatchObject({
    code: 1,
    verdict: 'unexplained',
    warnings: expect.arrayContaining([expect.stringContaining('does not belong to the public key')]),
  });
});

test('an echoed base string is found in a compressed response', async ({ tempDir }) => {
  const file = join(tempDir, 'response');
  const echoed = BASE_STRING.replace('https', 'http');
  const head = Buffer.from('HTTP/1.1 401 Unauthorized\r\nContent-Encoding: gzip\r\n\r\n');
  await writeFile(
    file,
    Buffer.concat([head, gzipSync(`oauth_problem=signature_invalid&debug_sbs=${echoed}`)]),
  );
  const { logged } = await diagnose({ OAUTH_PUBLIC_KEY: publicKey }, '--response', file);
  expect(logged).toMatchObject([{ side: 'server', baseString: echoed }]);
});
