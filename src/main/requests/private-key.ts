import type { KeyObject } from 'node:crypto';
import type { OAuth1Auth } from '@shared/request';
import { decodeText } from '../files/text';
import { asBuffer, isDer } from '../http/bytes';
import { recentResults } from '../http/recent';
import { parsePrivateKey } from '../oauth/rsa-key';
import type { ReadFile } from './context';
import { readFieldFile } from './read-field-file';

// Opening an encrypted key is slow by design.
const privateKeys = recentResults<KeyObject>();

/** The pasted key, or else the one in the key file; undefined when there is neither. */
export async function loadPrivateKey(auth: OAuth1Auth, readFile: ReadFile): Promise<KeyObject | undefined> {
  const { privateKey, privateKeyFile, privateKeyPassphrase } = auth;
  if (!privateKey && !privateKeyFile) return undefined;
  const text =
    privateKey || keyFileText(await readFieldFile(readFile, privateKeyFile, 'auth.privateKeyFile'));
  return privateKeys(text, [privateKeyPassphrase], () => parsePrivateKey(text, privateKeyPassphrase));
}

/** A binary DER file becomes bare base64, which the key parser reads. */
export function keyFileText(bytes: Uint8Array): string {
  return isDer(bytes) ? asBuffer(bytes).toString('base64') : decodeText(bytes, 'The key file');
}
