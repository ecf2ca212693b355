import { createHash } from 'node:crypto';
import type { Dialect } from '../../oauth/dialect';
import { percentDecode } from '../../oauth/percent';
import type { Scene } from '../scene';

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
  if (method.family === 'hmac') return createHash(dialect.digest(method.digest)).digest().length;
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
