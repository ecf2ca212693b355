import type { Tab } from '../tabs/store';
/** Shown above the request editor. */
export function WithheldSecretsNotice(_: { tab: Tab }) {
  return null;
}
