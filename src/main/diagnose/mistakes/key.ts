// The signing key (RFC 5849 §3.4.2).
import type { Change, SecretPair } from '../../oauth/dialect';
import { percentDecode, percentEncode } from '../../oauth/percent';
import { noTokenSecret, unencodedSecrets } from '../../oauth/rules/signing';
import { carried } from '../scene';
import { type Mistake, onlyIf } from './mistake';

const editSecrets =
  (edit: (secrets: SecretPair) => SecretPair): Change =>
  ({ secrets }) => ({ secrets: (given) => edit(secrets(given)) });

const inBoth = (edit: (secret: string) => string) =>
  editSecrets(([client, token]) => [edit(client), token && edit(token)]);

const inEither = (edit: (secret: string) => string) => [
  editSecrets(([client, token]) => [edit(client), token]),
  editSecrets(([client, token]) => [client, token && edit(token)]),
];

export const KEY_MISTAKES: Mistake[] = [
  {
    id: 'token-secret-left-out',
    title: 'The token secret left out of the key',
    fix: 'Pass the token secret to the signer with the token.',
    seen: 'sometimes',
    forms: () => [noTokenSecret],
  },
  {
    id: 'missing-secret-as-word',
    title: 'A missing token secret written out as a word',
    fix: 'Use an empty string when there is no token secret.',
    seen: 'rarely',
    forms: ({ secrets }) =>
      ['(null)', 'null', 'None', 'nil', 'undefined']
        .flatMap((word) =>
          onlyIf(
            !secrets.tokenSecret,
            editSecrets(([client]) => [client, word]),
          ),
        )
        .concat(
          onlyIf(!secrets.tokenSecret, ({ joinKey }) => ({
            joinKey: ([client]) => joinKey([client, '(null)']),
          })),
        ),
  },
  {
    id: 'token-used-as-secret',
    title: 'A key or token used in place of its secret',
    fix: 'Build the key from the consumer secret and the token secret, not from the consumer key or the token.',
    seen: 'sometimes',
    forms: (scene) => {
      const consumerKey = carried(scene, 'oauth_consumer_key') ?? '';
      const token = carried(scene, 'oauth_token') ?? '';
      return [
        editSecrets(([, tokenSecret]) => [consumerKey, tokenSecret]),
        ...onlyIf(
          token !== '',
          editSecrets(([client]) => [client, token]),
          editSecrets(() => [consumerKey, token]),
        ),
      ];
    },
  },
  {
    id: 'secrets-swapped',
    title: 'The two secrets swapped',
    fix: 'Put the consumer secret first and the token secret second. Check that they are not swapped here, too.',
    seen: 'rarely',
    forms: () => [editSecrets(([client, token]) => [token, client])],
  },
  {
    id: 'secret-has-whitespace',
    title: 'A secret with stray whitespace',
    fix: 'Trim secrets that are read from a file, a variable or the clipboard.',
    seen: 'sometimes',
    forms: () => [
      ...inEither((secret) => ` ${secret}`),
      ...[' ', '\n'].flatMap((space) => inEither((secret) => secret + space)),
      // Line endings come from a file, which tends to hold both secrets.
      ...['\n', '\r', '\r\n'].map((ending) => inBoth((secret) => secret + ending)),
    ],
  },
  {
    id: 'secret-encoded-twice',
    title: 'A secret encoded twice',
    fix: 'Decode the token response before storing its secret. The signer encodes it again.',
    seen: 'rarely',
    forms: () => [...inEither(percentEncode), inBoth(percentEncode)],
  },
  {
    id: 'secrets-not-encoded',
    title: 'Secrets not encoded in the key',
    fix: 'Percent-encode each secret before joining them. It only shows once a secret holds `+`, `/` or `=`.',
    seen: 'often',
    forms: () => [
      unencodedSecrets,
      ({ joinKey }) => ({ joinKey: ([client, token]) => joinKey([percentDecode(client), token]) }),
      ({ joinKey }) => ({ joinKey: ([client, token]) => joinKey([client, percentDecode(token)]) }),
    ],
  },
  {
    id: 'key-without-ampersand',
    title: 'No & at the end of the key',
    fix: 'End the key with `&` even when there is no token secret.',
    seen: 'often',
    forms: () => [({ joinKey }) => ({ joinKey: (secrets) => (secrets[1] ? joinKey(secrets) : secrets[0]) })],
  },
];
