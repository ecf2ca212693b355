import type { DialectName } from '@shared/dialects';
import type { Departure } from '@shared/trace';
import type { Change } from '../dialect';
import { percentEncode } from '../percent';
import { splitBrackets } from '../rules/brackets';
import {
  bodyForPostOnly,
  collapseRepeats,
  decodeValuesAgain,
  leaveOut,
  phpName,
  plusIsLiteralIn,
  plusIsSpaceInHeader,
  preferSources,
  rename,
  reselect,
  signMultipart,
  throughPhpArrays,
} from '../rules/collecting';
import { keepExplicitPort, noTokenSecret, unencodedSecrets } from '../rules/signing';
import { ksortOrder, naturalOrder, topLevelOrder } from '../rules/sorting';

/** One way in which a provider leaves RFC 5849. Its note follows the provider's name. */
export interface Quirk extends Departure {
  change: Change;
}

const quirk = (step: Quirk['step'], note: string, change: Change): Quirk => ({ step, note, change });

const bracketsOnly = (text: string) => text.replaceAll('[', '%5B').replaceAll(']', '%5D');

const POST_BODY_ONLY = quirk('collect', 'signs a form body only when the method is POST.', bodyForPostOnly);
const RAW_SECRETS = quirk('key', 'does not percent-encode the secrets in the key.', unencodedSecrets);

const MAGENTO_MERGE = [
  quirk(
    'collect',
    'turns dots and spaces in the names of body fields into underscores.',
    reselect((parameters) =>
      parameters.map((each) => (each.source === 'body' ? { ...each, name: phpName(each.name) } : each)),
    ),
  ),
  quirk('collect', 'signs only the last value of a repeated name.', collapseRepeats('last')),
  quirk(
    'collect',
    'signs only the query’s value when a name is also in the body.',
    preferSources(['query', 'body', 'header']),
  ),
];

const MAGENTO_PARSING = [
  quirk(
    'collect',
    'drops a piece of the query unless it has exactly one =.',
    leaveOut(({ source, rawValue }) => source === 'query' && (rawValue === null || rawValue.includes('='))),
  ),
  quirk('collect', 'reads a + in the query as a plus, not as a space.', plusIsLiteralIn('query')),
  ...MAGENTO_MERGE,
];

const ZEND = [
  ...MAGENTO_PARSING,
  quirk('sort', 'sorts numbers within names by size, so [9] comes before [10].', naturalOrder),
];

const WORDPRESS_PARSING = [
  POST_BODY_ONLY,
  quirk('collect', 'turns dots and spaces in names into underscores.', rename(phpName)),
  quirk('collect', 'signs only the last value of a repeated name, and a[] as a[0], a[1].', throughPhpArrays),
  quirk(
    'collect',
    'signs only the body’s value when a name is also in the query.',
    preferSources(['header', 'body', 'query'], (name) => splitBrackets(name)[0]),
  ),
  quirk('sort', 'sorts top-level names only; bracketed items keep the order they came in.', topLevelOrder),
  RAW_SECRETS,
];

export const QUIRKS: Record<DialectName, readonly Quirk[]> = {
  rfc5849: [],
  magento1: ZEND,
  openmage: MAGENTO_PARSING,
  magento2: ZEND,
  'magento2-ksort': [
    quirk('uri', 'keeps a port that is spelt out, even the default one.', keepExplicitPort),
    ...MAGENTO_MERGE,
    quirk('sort', 'sorts names before encoding them, so [10] comes before [1].', ksortOrder),
  ],
  woocommerce: [
    ...WORDPRESS_PARSING,
    quirk('encode', 'does not encode the text inside brackets in the first pass.', () => ({
      encodeName: (name) => {
        const [root] = splitBrackets(name);
        return percentEncode(root) + bracketsOnly(name.slice(root.length));
      },
    })),
    quirk('key', 'never puts a token secret in the key.', noTokenSecret),
    quirk('signature', 'turns spaces in the signature back into +.', (dialect) => ({
      decode: ([name, value], source) =>
        dialect.decode(
          [name, name === 'oauth_signature' ? (value ?? '').replace(/\+|%20/g, '%2B') : value],
          source,
        ),
    })),
  ],
  wordpress: [
    ...WORDPRESS_PARSING,
    quirk('collect', 'decodes values a second time.', decodeValuesAgain),
    quirk('encode', 'encodes only the brackets of a name in the first pass.', () => ({
      encodeName: bracketsOnly,
    })),
  ],
  flickr: [
    quirk(
      'collect',
      'signs every field of a multipart upload except photo.',
      signMultipart(({ name }) => name !== 'photo'),
    ),
  ],
  canvas: [
    quirk(
      'collect',
      'signs a name once when it is in both the query and the body.',
      preferSources(['header', 'body', 'query']),
    ),
  ],
  mastercard: [
    quirk('encode', 'signs the Authorization header’s values as they are spelt there.', (dialect) => ({
      encodeValue: (value, parameter) =>
        parameter.source === 'header' ? (parameter.rawValue ?? '') : dialect.encodeValue(value, parameter),
    })),
  ],
  mediawiki: [
    POST_BODY_ONLY,
    quirk('collect', 'reads a + in the Authorization header as a space.', plusIsSpaceInHeader),
    quirk(
      'collect',
      'lets the body replace the query, and the header both, where they share a name.',
      preferSources(['header', 'body', 'query']),
    ),
  ],
};
