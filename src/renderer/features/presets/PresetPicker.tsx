import type { OAuth1Auth } from '@shared/request';
/** The provider and dialect fields, for a `FieldGrid`. */
export function PresetPicker(_: { auth: OAuth1Auth; onChange: (auth: OAuth1Auth) => void }) {
  return null;
}
