import { RFC_5849 } from '../../oauth/dialect';
import { findDepartures } from '../../oauth/providers/departures';
import { BODY_MISTAKES } from './bodies';
import { CHARACTER_MISTAKES } from './characters';
import { KEY_MISTAKES } from './key';
import { LAYER_MISTAKES } from './layers';
import { type Mistake, onlyIf } from './mistake';
import { OBJECT_MISTAKES } from './objects';
import { ORDER_MISTAKES } from './order';
import { OUTPUT_MISTAKES } from './output';
import { PARAMETER_MISTAKES } from './parameters';
import { TARGET_MISTAKES } from './target';

const DIALECT_IGNORED: Mistake = {
  id: 'dialect-ignored',
  title: 'Signed by RFC 5849, which this provider does not follow',
  fix: 'Copy the provider’s departure in your signer, or change the request so that it does not arise.',
  seen: 'often',
  forms: ({ dialect }) => onlyIf(dialect.quirks.length > 0, () => RFC_5849),
  where: ({ request, dialect, secrets }) =>
    findDepartures(request, dialect, [secrets.consumerSecret, secrets.tokenSecret])
      .map(({ note }) => note)
      .join(' '),
};

/** Where several change the same step, they are applied in this order. */
export const MISTAKES: readonly Mistake[] = [
  DIALECT_IGNORED,
  ...LAYER_MISTAKES,
  ...CHARACTER_MISTAKES,
  ...BODY_MISTAKES,
  ...PARAMETER_MISTAKES,
  ...OBJECT_MISTAKES,
  ...ORDER_MISTAKES,
  ...TARGET_MISTAKES,
  ...KEY_MISTAKES,
  ...OUTPUT_MISTAKES,
];
