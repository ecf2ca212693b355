import { findPreset } from '@shared/presets';
import type { OAuth1Auth } from '@shared/request';

export function presetHint(auth: OAuth1Auth, field: keyof OAuth1Auth): string | undefined {
  return findPreset(auth.preset)?.hints[field];
}
