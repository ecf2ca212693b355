import { createHash, createPrivateKey, createPublicKey, type KeyObject } from 'node:crypto';
import { invalidInput } from '@shared/failure';
import type { KeyMaterial } from '@shared/trace';

interface PemBlock {
  label: string;
  pem: string;
  encrypted: boolean;
}

const PEM_BLOCK = /-----\s*BEGIN ([A-Z\d ]{1,40})-----((?:[^-]|-(?!----))*)-----\s*END/g;
// The IV is as long as the cipher's block, which tells it from the key when the line breaks are gone.
const LEGACY_ENCRYPTION = /DEK-Info:\s*(AES[\w-]+,[\dA-F]{32}|[\w-]+,[\dA-F]{16})/i;
const PRIVATE_LABELS = ['PRIVATE KEY', 'RSA PRIVATE KEY', 'ENCRYPTED PRIVATE KEY'];
const PUBLIC_LABELS = ['PUBLIC KEY', 'RSA PUBLIC KEY', 'CERTIFICATE'];

/** Reads a PKCS#1 or PKCS#8 key, however a paste or a config file has mangled its line breaks. */
export function parsePrivateKey(text: string, passphrase = ''): KeyObject {
  const field = 'auth.privateKey';
  const all = readPemBlocks(text, PRIVATE_LABELS);
  const blocks = all.filter(({ label }) => label.endsWith('PRIVATE KEY'));
  const key = firstReadable(blocks, ({ pem }) => createPrivateKey({ key: pem, passphrase }));
  if (key) return requireRsa(key, field);

  const [block] = blocks;
  if (block?.encrypted) {
    const message = passphrase
      ? 'The passphrase does not open this key.'
      : 'This key is encrypted. Enter its passphrase.';
    throw invalidInput(message, { field: 'auth.privateKeyPassphrase' });
  }
  if (block?.label === 'OPENSSH PRIVATE KEY') {
    throw invalidInput('This key is in OpenSSH format.', {
      field,
      hint: 'Convert a copy with: ssh-keygen -p -m PKCS8 -f KEY_FILE',
    });
  }
  if (!block && all[0]) {
    throw invalidInput(`This is a ${all[0].label.toLowerCase()}. Signing needs the private key.`, { field });
  }
  throw invalidInput('This is not a readable PKCS#1 or PKCS#8 private key.', {
    field,
    hint: 'Check that all of it was copied, from the BEGIN line to the END line.',
  });
}

/** Reads a public key, a certificate, or the public half of an unencrypted private key. */
export function parsePublicKey(text: string): KeyObject {
  const field = 'publicKey';
  const blocks = readPemBlocks(text, [...PUBLIC_LABELS, ...PRIVATE_LABELS]);
  const readable = blocks.filter(({ encrypted }) => !encrypted);
  const key = firstReadable(readable, ({ pem }) => createPublicKey(pem));
  if (!key) throw invalidInput('This is not a readable RSA public key or certificate.', { field });
  return requireRsa(key, field);
}

const publicHalf = (key: KeyObject) => (key.type === 'public' ? key : createPublicKey(key));

export function publicPem(key: KeyObject): string {
  return publicHalf(key).export({ type: 'spki', format: 'pem' }).toString();
}

/** What can be said of a key without giving it away. The fingerprint is the same for both halves. */
export function describeRsaKey(key: KeyObject): Extract<KeyMaterial, { kind: 'rsa' }> {
  const spki = publicHalf(key).export({ type: 'spki', format: 'der' });
  return {
    kind: 'rsa',
    bits: key.asymmetricKeyDetails?.modulusLength ?? 0,
    fingerprint: createHash('sha256').update(spki).digest('hex'),
  };
}

/** Bare base64 has no label, so it is offered under each of `bareLabels`. */
function readPemBlocks(text: string, bareLabels: string[]): PemBlock[] {
  const unescaped = text.replace(/(?<!\\)\\+[rn]/g, '\n').replaceAll('\\/', '/');
  const blocks = Array.from(unescaped.matchAll(PEM_BLOCK), ([, label = '', content = '']) =>
    rewrap(label.trim(), content),
  );
  return blocks.length > 0 ? blocks : bareLabels.map((label) => rewrap(label, unescaped));
}

function rewrap(label: string, content: string): PemBlock {
  const legacy = LEGACY_ENCRYPTION.exec(content);
  const base64 = content.slice(legacy ? legacy.index + legacy[0].length : 0).replace(/[^A-Za-z\d+/=]/g, '');
  const headers = legacy ? `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${legacy[1]}\n\n` : '';
  const lines = base64.replace(/.{1,64}/g, '$&\n');
  return {
    label,
    pem: `-----BEGIN ${label}-----\n${headers}${lines}-----END ${label}-----\n`,
    encrypted: legacy !== null || label.startsWith('ENCRYPTED'),
  };
}

function firstReadable(blocks: PemBlock[], read: (block: PemBlock) => KeyObject): KeyObject | undefined {
  for (const block of blocks) {
    try {
      return read(block);
    } catch {
      // OpenSSL's reasons are of no use to a reader; the caller names the cause.
    }
  }
  return undefined;
}

function requireRsa(key: KeyObject, field: string): KeyObject {
  if (key.asymmetricKeyType === 'rsa') return key;
  throw invalidInput(`This key is ${key.asymmetricKeyType?.toUpperCase()}, not RSA.`, { field });
}
