export const DIGESTS = ['sha1', 'sha224', 'sha256', 'sha384', 'sha512', 'md5'] as const;
export type Digest = (typeof DIGESTS)[number];

export interface SignatureMethod {
  /** The value of `oauth_signature_method`. */
  name: string;
  family: 'hmac' | 'rsa' | 'plaintext';
  /** PLAINTEXT digests nothing, but its `oauth_body_hash` is SHA-1. */
  digest: Digest;
  /** The accessor secret stands in for the consumer secret. */
  accessor?: boolean;
}

export const SIGNATURE_METHODS: readonly SignatureMethod[] = [
  { name: 'HMAC-SHA1', family: 'hmac', digest: 'sha1' },
  { name: 'HMAC-SHA256', family: 'hmac', digest: 'sha256' },
  { name: 'HMAC-SHA512', family: 'hmac', digest: 'sha512' },
  { name: 'RSA-SHA1', family: 'rsa', digest: 'sha1' },
  { name: 'RSA-SHA256', family: 'rsa', digest: 'sha256' },
  { name: 'RSA-SHA512', family: 'rsa', digest: 'sha512' },
  { name: 'PLAINTEXT', family: 'plaintext', digest: 'sha1' },
  { name: 'HMAC-SHA1-Accessor', family: 'hmac', digest: 'sha1', accessor: true },
  { name: 'PLAINTEXT-Accessor', family: 'plaintext', digest: 'sha1', accessor: true },
];

/** Every method that a name such as HMAC-SHA384 defines, whether or not it is built in. */
export const SELF_DESCRIBING_METHODS = (['hmac', 'rsa'] as const).flatMap((family) =>
  DIGESTS.map((digest) => ({ name: `${family}-${digest}`.toUpperCase(), family, digest })),
);

/** The custom method that a name defines, in either case. */
export function definitionIn(name: string): { family: 'hmac' | 'rsa'; digest: Digest } | undefined {
  const method = SELF_DESCRIBING_METHODS.find((each) => each.name === name.toUpperCase());
  return method && { family: method.family, digest: method.digest };
}

export function findSignatureMethod(name: string): SignatureMethod | undefined {
  return SIGNATURE_METHODS.find((method) => method.name === name);
}

/** The method that an auth setting names: the user's own definition, or else a built-in one. */
export function chosenSignatureMethod(auth: {
  signatureMethod: string;
  customMethod: Pick<SignatureMethod, 'family' | 'digest'> | null;
}): SignatureMethod | undefined {
  return auth.customMethod
    ? { name: auth.signatureMethod, ...auth.customMethod }
    : findSignatureMethod(auth.signatureMethod);
}

export function digestLabel(digest: Digest): string {
  return digest.toUpperCase().replace('SHA', 'SHA-');
}
