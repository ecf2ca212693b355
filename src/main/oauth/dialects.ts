import { DIALECTS } from '@shared/dialects';
import { invalidInput } from '@shared/failure';
import { PRESETS } from '@shared/presets';
import { type Dialect, RFC_5849, withChange } from './dialect';
import { QUIRKS, type Quirk } from './providers/quirks';

export interface NamedDialect {
  name: string;
  title: string;
  quirks: readonly Quirk[];
  rules: Dialect;
}

export const NAMED_DIALECTS: readonly NamedDialect[] = DIALECTS.map(({ name, title }) => ({
  name,
  title,
  quirks: QUIRKS[name],
  rules: QUIRKS[name].reduce((rules, { change }) => withChange(rules, change), RFC_5849),
}));

const loosely = (name: string) => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** An empty name means RFC 5849, and a preset's name means that provider's dialect. */
export function findNamedDialect(name: string): NamedDialect {
  const preset = name ? PRESETS.find(({ id }) => id === loosely(name)) : undefined;
  const wanted = (preset ? preset.settings.dialect : name) || 'rfc5849';
  const dialect =
    NAMED_DIALECTS.find((each) => each.name === wanted) ??
    NAMED_DIALECTS.find((each) => loosely(each.name) === loosely(wanted));
  if (dialect) return dialect;
  throw invalidInput(`There is no dialect named "${name}".`, {
    field: 'auth.dialect',
    hint: `Use one of ${DIALECTS.map((each) => each.name).join(', ')}.`,
  });
}

export function findDialect(name: string): Dialect {
  return findNamedDialect(name).rules;
}
