import { invalidInput } from '@shared/failure';
import { type Dialect, RFC_5849 } from './dialect';

/** The signing rules of that name; an empty name means RFC 5849. */
export function findDialect(name: string): Dialect {
  if (name === '' || name === 'rfc5849') return RFC_5849;
  throw invalidInput(`There is no dialect named "${name}".`, { field: 'auth.dialect' });
}
