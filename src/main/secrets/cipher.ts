import { createCipheriv, createDecipheriv, randomBytes, scrypt } from 'node:crypto';
import { z } from 'zod';

const CIPHER = 'aes-256-gcm';
const KEY_BYTES = 32;
const IV_BYTES = 12;
const TAG_BYTES = 16;

export const newKey = (): Buffer => randomBytes(KEY_BYTES);

/** Base64 of IV, tag and ciphertext. The label is authenticated, so a value cannot be moved to another. */
export function seal(key: Buffer, label: string, text: string): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv(CIPHER, key, iv).setAAD(Buffer.from(label));
  // JSON keeps a lone surrogate, which UTF-8 alone would replace.
  const ciphertext = Buffer.concat([cipher.update(JSON.stringify(text)), cipher.final()]);
  return Buffer.concat([iv, cipher.getAuthTag(), ciphertext]).toString('base64');
}

/** Null when the key or the label is wrong, or the value was altered. */
export function unseal(key: Buffer, label: string, sealed: string): string | null {
  const bytes = Buffer.from(sealed, 'base64');
  try {
    const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, IV_BYTES), { authTagLength: TAG_BYTES });
    decipher.setAAD(Buffer.from(label)).setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
    const text = Buffer.concat([decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)), decipher.final()]);
    return JSON.parse(text.toString());
  } catch {
    return null;
  }
}

export const scryptSchema = z.object({ salt: z.base64(), N: z.int(), r: z.int(), p: z.int() });
type ScryptParameters = z.infer<typeof scryptSchema>;

/** OWASP's minimum for scrypt, which takes 128 MiB. The figures are stored, so they can be raised. */
export function newScryptParameters(): ScryptParameters {
  return { salt: randomBytes(16).toString('base64'), N: 2 ** 17, r: 8, p: 1 };
}

export function stretchPassphrase(passphrase: string, { salt, ...cost }: ScryptParameters): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in whether they send an accented letter composed.
    const text = passphrase.normalize('NFC');
    scrypt(text, Buffer.from(salt, 'base64'), KEY_BYTES, { ...cost, maxmem: 2 ** 30 }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
