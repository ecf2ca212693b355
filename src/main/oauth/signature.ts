import { createHash, createHmac, type KeyObject, sign, timingSafeEqual, verify } from 'node:crypto';
import { invalidInput } from '@shared/failure';
import type { Digest, SignatureMethod } from '@shared/signature-methods';
import type { KeyMaterial, SignatureTrace } from '@shared/trace';
import { type Dialect, RFC_5849, type SecretPair } from './dialect';
import { describeRsaKey } from './rsa-key';

export interface Secrets {
  consumerSecret: string;
  tokenSecret: string;
  accessorSecret?: string;
  /** Private to sign; public is enough to verify. */
  rsaKey?: KeyObject;
}

/** RFC 5849 §3.4.2 and §3.4.4. */
export function signingKey(given: SecretPair, dialect: Dialect): string {
  const [clientSecret, tokenSecret] = dialect.secrets(given);
  return dialect.joinKey([dialect.encodeSecret(clientSecret), dialect.encodeSecret(tokenSecret)]);
}

/** The key for a method, with the Accessor Secret extension. */
export function deriveKey(
  method: SignatureMethod,
  { consumerSecret, tokenSecret, accessorSecret = '' }: Secrets,
  dialect: Dialect = RFC_5849,
): Extract<KeyMaterial, { kind: 'secrets' }> {
  if (method.accessor && accessorSecret === consumerSecret) {
    throw invalidInput(
      `${method.name} must not be used when the accessor secret equals the consumer secret: the point of an accessor secret is to keep the consumer secret out of this request.`,
      {
        field: 'auth.accessorSecret',
        hint: `Enter a different accessor secret, or sign with ${method.name.replace('-Accessor', '')}.`,
      },
    );
  }
  const clientSecret = method.accessor ? accessorSecret : consumerSecret;
  return {
    kind: 'secrets',
    clientSecret,
    tokenSecret,
    key: signingKey([clientSecret, tokenSecret], dialect),
  };
}

/** RFC 5849 §3.4.2 to §3.4.4. */
export function computeSignature(
  baseString: string,
  method: SignatureMethod,
  secrets: Secrets,
  dialect: Dialect = RFC_5849,
): Pick<SignatureTrace, 'key' | 'digestHex' | 'signature'> {
  const digest = dialect.digest(method.digest);
  const encoded = (key: KeyMaterial, hex: string) => ({
    key,
    digestHex: method.family === 'plaintext' ? '' : hex,
    signature: dialect.encodeSignature(Buffer.from(hex, 'hex'), method.family),
  });
  if (method.family === 'rsa') {
    const rsaKey = requireRsaKey(method, secrets);
    return encoded(describeRsaKey(rsaKey), rsaSign(digest, baseString, rsaKey).toString('hex'));
  }
  const key = deriveKey(method, secrets, dialect);
  return encoded(key, signWithSecrets(baseString, method, key.key, dialect));
}

/** The bytes of an HMAC or PLAINTEXT signature, in hex: Node returns a string much sooner than a Buffer. */
export function signWithSecrets(
  baseString: string,
  method: SignatureMethod,
  key: string,
  dialect: Dialect,
): string {
  return method.family === 'plaintext'
    ? Buffer.from(dialect.plaintext(key, baseString)).toString('hex')
    : createHmac(dialect.digest(method.digest), key).update(baseString).digest('hex');
}

/** Whether `signature` is right for this base string. Shared secrets are compared in constant time. */
export function verifySignature(
  signature: string,
  baseString: string,
  method: SignatureMethod,
  secrets: Secrets,
  dialect: Dialect = RFC_5849,
): boolean {
  if (method.family !== 'rsa') {
    return equalInConstantTime(signature, computeSignature(baseString, method, secrets, dialect).signature);
  }
  const bytes = Buffer.from(signature, 'base64');
  // Node's decoder skips what is not base64, which would let a mangled signature through.
  if (dialect.encodeSignature(bytes, method.family) !== signature) return false;
  return verifyRsa(bytes, baseString, method, secrets, dialect);
}

export function verifyRsa(
  bytes: Buffer,
  baseString: string,
  method: SignatureMethod,
  secrets: Secrets,
  dialect: Dialect,
): boolean {
  return verify(
    dialect.digest(method.digest),
    Buffer.from(baseString),
    requireRsaKey(method, secrets),
    bytes,
  );
}

// The preview signs again at every keystroke, and a file body can be very large.
const bodyHashes = new WeakMap<Uint8Array, Partial<Record<Digest, string>>>();

/** The value of `oauth_body_hash`. The bytes must not change afterwards. */
export function hashBody(body: Uint8Array, digest: Digest): string {
  const hashes = bodyHashes.get(body) ?? {};
  bodyHashes.set(body, hashes);
  hashes[digest] ??= createHash(digest).update(body).digest('base64');
  return hashes[digest];
}

/** Hashing first hides the length too. */
export function equalInConstantTime(a: string, b: string): boolean {
  const hash = (text: string) => createHash('sha256').update(text).digest();
  return timingSafeEqual(hash(a), hash(b));
}

function requireRsaKey(method: SignatureMethod, { rsaKey }: Secrets): KeyObject {
  if (!rsaKey) throw invalidInput(`${method.name} needs an RSA key.`, { field: 'auth.privateKey' });
  return rsaKey;
}

function rsaSign(digest: Digest, baseString: string, key: KeyObject): Buffer {
  try {
    return sign(digest, Buffer.from(baseString), key);
  } catch {
    throw invalidInput(`This ${describeRsaKey(key).bits}-bit key cannot make a ${digest} signature.`, {
      field: 'auth.privateKey',
      hint: 'Use a longer key or a shorter digest.',
    });
  }
}
