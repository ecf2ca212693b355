import type { OAuth1Auth } from '@shared/request';
export function presetHint(_auth: OAuth1Auth, _field: keyof OAuth1Auth): string | undefined {
  return undefined;
}
