import { generateKeyPairSync } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startProcess } from '../support/processes';

/** What the providers accept. The secrets are plain, because PHP does not encode them into the key. */
export const PROVIDER_CREDENTIALS = {
  consumerKey: 'foreign-consumer',
  consumerSecret: 'foreign-consumer-secret',
  token: 'foreign-token',
  tokenSecret: 'foreign-token-secret',
};

/** Every path is a protected resource. Those under /consumer-only take no token. */
export interface Provider {
  origin: string;
  stop(): Promise<void>;
}

/** The system's Python is the one that sees Debian's packages, whatever comes first on the PATH. */
export const PYTHON = process.env.OAUTH_WORKBENCH_PYTHON ?? '/usr/bin/python3';

export const providerFile = (name: string) => fileURLToPath(new URL(name, import.meta.url));

async function startProvider(
  command: string,
  args: string[],
  env: Record<string, string>,
): Promise<Provider> {
  const server = await startProcess(command, args, /(http:\/\/127\.0\.0\.1:\d+)\D/, { env });
  return { origin: String(server.match[1]), stop: async () => void (await server.stop()) };
}

/** Runs a script from this folder that prints its origin, followed by a line break, once it listens. */
export function startPythonProvider(
  script: string,
  credentials: object = PROVIDER_CREDENTIALS,
): Promise<Provider> {
  return startProvider(PYTHON, ['-B', providerFile(script)], {
    PROVIDER_CREDENTIALS: JSON.stringify(credentials),
  });
}

/** oauthlib verifies HMAC and RSA with SHA-1, SHA-256 and SHA-512, and PLAINTEXT. */
export async function startOauthlib(
  credentials = PROVIDER_CREDENTIALS,
): Promise<Provider & { privateKey: string }> {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', {
    modulusLength: 2048,
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    publicKeyEncoding: { type: 'spki', format: 'pem' },
  });
  const provider = await startPythonProvider('oauthlib_resource.py', { ...credentials, publicKey });
  return { ...provider, privateKey };
}

/** PHP's OAuthProvider verifies HMAC-SHA1, HMAC-SHA256 and PLAINTEXT, and answers with real problem reports. */
export async function startPhp(): Promise<Provider> {
  const nonces = await mkdtemp(join(tmpdir(), 'oauth-workbench-nonces-'));
  // The extension trips deprecation notices in PHP 8.2, which would otherwise be printed into the response.
  const args = ['-d', 'display_errors=0', '-S', '127.0.0.1:0', providerFile('php_resource.php')];
  const env = { PROVIDER_CREDENTIALS: JSON.stringify(PROVIDER_CREDENTIALS), PROVIDER_NONCES: nonces };
  const { origin, stop } = await startProvider('php', args, env);
  return { origin, stop: () => stop().then(() => rm(nonces, { recursive: true })) };
}
