import type { Departure } from '@shared/trace';
import type { WireRequest } from '@shared/wire';
import { traceBaseString } from '../base-string';
import { type Dialect, RFC_5849, type SecretPair, withChange } from '../dialect';
import type { NamedDialect } from '../dialects';
import { signingKey } from '../signature';

/** The quirks of a dialect that change something for this request, found by applying them one by one. */
export function findDepartures(
  request: WireRequest,
  { title, quirks, rules }: NamedDialect,
  secrets: SecretPair = ['', ''],
): Departure[] {
  if (quirks.length === 0) return [];
  const outcome = (dialect: Dialect) =>
    `${traceBaseString(request, dialect).baseString} ${signingKey(secrets, dialect)}`;
  let dialect = RFC_5849;
  let before = outcome(dialect);
  if (outcome(rules) === before) return [];

  const departures: Departure[] = [];
  for (const { step, note, change } of quirks) {
    dialect = withChange(dialect, change);
    const after = outcome(dialect);
    if (after !== before) departures.push({ step, note: `${title} ${note}` });
    before = after;
  }
  return departures;
}
