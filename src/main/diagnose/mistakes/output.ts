// The algorithm, and how its result is written down and sent.
import { DIGESTS } from '@shared/signature-methods';
import type { Change } from '../../oauth/dialect';
import { percentEncode } from '../../oauth/percent';
import { type Mistake, onlyIf } from './mistake';

const base64 = (text: string) => Buffer.from(text).toString('base64');

const editSignature =
  (edit: (signature: string) => string): Change =>
  ({ encodeSignature }) => ({ encodeSignature: (bytes, family) => edit(encodeSignature(bytes, family)) });

const fromHex = (write: (hex: string) => string): Change[] => [
  () => ({ encodeSignature: (bytes) => write(bytes.toString('hex')) }),
  () => ({ encodeSignature: (bytes) => write(bytes.toString('hex').toUpperCase()) }),
];

/** As MIME encoders write it: every line ends in a break, the last one too. */
const inLines = (width: number, ending: string) =>
  editSignature((signature) => signature.replace(new RegExp(`.{1,${width}}`, 'g'), `$&${ending}`));

export const OUTPUT_MISTAKES: Mistake[] = [
  {
    id: 'other-algorithm',
    title: 'Signed with another algorithm than the one declared',
    fix: 'Make the hash that the signer uses match `oauth_signature_method`.',
    seen: 'rarely',
    forms: ({ method }) =>
      DIGESTS.flatMap((digest) =>
        onlyIf(method.family !== 'plaintext' && digest !== method.digest, () => ({ digest: () => digest })),
      ),
  },
  {
    id: 'plaintext-sends-base-string',
    title: 'PLAINTEXT sends the base string',
    fix: 'With PLAINTEXT the signature is the key itself: both secrets, encoded and joined by `&`.',
    seen: 'sometimes',
    forms: ({ method }) =>
      onlyIf(
        method.family === 'plaintext',
        () => ({ plaintext: (_, baseString) => baseString }),
        () => ({ plaintext: (_, baseString) => base64(baseString) }),
      ),
    where: () => 'The signature is the base string, or base64 of it, where the secrets belong.',
  },
  {
    id: 'base64-of-hex',
    title: 'Base64 of the hex digest',
    fix: 'Base64-encode the raw bytes of the digest. In PHP, pass `true` as the last argument of `hash_hmac`.',
    seen: 'sometimes',
    forms: () => fromHex(base64),
  },
  {
    id: 'hex-signature',
    title: 'The signature sent as hex',
    fix: 'Base64-encode the raw bytes of the digest.',
    seen: 'rarely',
    forms: () => fromHex(String),
  },
  {
    id: 'url-safe-base64',
    title: 'The signature in URL-safe or unpadded base64',
    fix: 'Use standard base64, with `+`, `/` and `=`, and percent-encode the result.',
    seen: 'rarely',
    forms: () => [
      editSignature((signature) => signature.replaceAll('+', '-').replaceAll('/', '_')),
      editSignature((signature) => signature.replaceAll('=', '')),
      () => ({ encodeSignature: (bytes) => bytes.toString('base64url') }),
    ],
  },
  {
    id: 'signature-has-newline',
    title: 'A line break in the signature',
    fix: 'Use a base64 encoder that adds none: `strict_encode64` in Ruby, `NO_WRAP` on Android, `b64encode` in Python.',
    seen: 'rarely',
    forms: () =>
      ['\n', '\r\n'].flatMap((ending) => [
        editSignature((signature) => signature + ending),
        ...[60, 64, 76].map((width) => inLines(width, ending)),
      ]),
  },
  {
    id: 'signature-encoded-twice',
    title: 'The signature percent-encoded twice',
    fix: 'Encode it once. Either the signer returns it already encoded, or the HTTP client encodes it for you.',
    seen: 'sometimes',
    forms: () => [editSignature(percentEncode)],
  },
  {
    id: 'signature-not-encoded',
    title: 'The signature not percent-encoded',
    fix: 'Percent-encode the signature when sending it. A bare `+` arrives as a space, so only some requests fail.',
    seen: 'often',
    forms: () => [editSignature((signature) => signature.replaceAll('+', ' '))],
  },
];
