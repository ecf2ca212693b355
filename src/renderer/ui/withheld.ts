// A secret that has not come back stays in the draft as a marker. Fields show these words in its place.
import { replaceWithheld, withheldKeys, withheldMarker } from '@shared/withheld';
import type { KeyboardEvent } from 'react';

export const STAND_IN = 'secret not available';

interface Editable {
  value: string;
  onChange: (value: string) => void;
}

const keysIn = (text: string) => (text.includes('{{$') ? withheldKeys(text) : []);

/** Shaped like a variable, so that a field tints it, and a copy of it stops a send too. */
const standIn = (index: number) => `{{${STAND_IN}${index > 0 ? ` ${index + 1}` : ''}}}`;

/** Shows a stand-in for each marker in a text, and puts the markers back after an edit. */
export function withStandIns({ value, onChange }: Editable): Editable {
  const keys = keysIn(value);
  if (keys.length === 0) return { value, onChange };
  const restore = (text: string, key: string, index: number) =>
    text.replaceAll(standIn(index), () => withheldMarker(key));
  return {
    value: replaceWithheld(value, ({ key }) => standIn(keys.indexOf(key))),
    onChange: (text) => onChange(keys.reduce(restore, text)),
  };
}

/** Like `withStandIns`, but a field that is all marker looks empty, so that typing replaces it. */
export function withheldFieldProps(field: Editable) {
  const shown = withStandIns(field);
  if (shown.value === field.value || shown.value !== standIn(0)) return shown;
  return {
    value: '',
    onChange: field.onChange,
    placeholder: 'Secret not available',
    'data-withheld': true,
    onKeyDown: ({ key }: KeyboardEvent) => (key === 'Backspace' || key === 'Delete') && field.onChange(''),
  };
}
