import type { Digest } from '@shared/signature-methods';
import type { Dialect } from '../../oauth/dialect';
import { percentDecode } from '../../oauth/percent';
import type { Scene } from '../scene';

const DIGEST_BYTES: Record<Digest, number> = {
  md5: 16,
  sha1: 20,
  sha224: 28,
  sha256: 32,
  sha384: 48,
  sha512: 64,
};

/** The bytes that these rules would write as the captured signature; null when there are none. */
export function signatureBytes(scene: Scene, dialect: Dialect): Buffer | null {
  const { method, signature } = scene;
  const length = signatureLength(scene, dialect);
  const found = readings(signature.value).find(
    (bytes) =>
      (length ?? bytes.length) === bytes.length &&
      dialect.encodeSignature(bytes, method.family) === signature.value,
  );
  return found ?? null;
}

/** In bytes. A PLAINTEXT signature has no set length. */
export function signatureLength({ method, secrets }: Scene, dialect: Dialect): number | undefined {
  if (method.family === 'hmac') return DIGEST_BYTES[dialect.digest(method.digest)];
  const bits = secrets.rsaKey?.asymmetricKeyDetails?.modulusLength;
  return bits && Math.ceil(bits / 8);
}

/** Generous guesses, each of which the caller checks by encoding it again. */
function readings(signature: string): Buffer[] {
  const text = percentDecode(signature).replaceAll(' ', '+');
  const binary = Buffer.from(text, 'base64');
  return [
    binary,
    Buffer.from(text, 'hex'),
    Buffer.from(binary.toString(), 'hex'),
    ...[signature, signature.trimEnd(), text].map((plain) => Buffer.from(plain)),
  ];
}
