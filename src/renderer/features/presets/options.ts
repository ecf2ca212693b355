import { DIALECTS } from '@shared/dialects';
import { PRESETS } from '@shared/presets';
import type { Option } from '../../ui/inputs';

export const PRESET_OPTIONS: Option<string>[] = PRESETS.map(({ id, title }) => ({ value: id, label: title }));

/** RFC 5849 is stored as no dialect at all. */
export const DIALECT_OPTIONS: Option<string>[] = DIALECTS.map(({ name, title }) => ({
  value: name === 'rfc5849' ? '' : name,
  label: title,
}));

/** A file may name a choice that is not on offer. It is shown as it is, not passed off as the first one. */
export function including(value: string, options: Option<string>[]): Option<string>[] {
  return options.some((option) => option.value === value) ? options : [...options, { value, label: value }];
}
