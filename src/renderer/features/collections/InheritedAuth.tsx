import type { Tab } from '../tabs/store';
/** Says which credentials a tab inherits, and from where. */
export function InheritedAuth(_: { tab: Tab }) {
  return null;
}
