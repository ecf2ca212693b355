import type { Tab } from '../tabs/store';
/** Shown above the request editor. */
export function CollectionNotices(_: { tab: Tab }) {
  return null;
}
