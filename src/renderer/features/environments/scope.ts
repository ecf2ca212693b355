import type { RequestScope } from '@shared/request';
import type { VariableHint } from '../../ui/variables';
import type { Tab } from '../tabs/store';
export function scopeOf(_tab: Tab): RequestScope | null {
  return null;
}

/** A new object whenever what the tab inherits changes, and only then: the preview is signed again. */
export function useScope(_tab: Tab): RequestScope | null {
  return null;
}

export function useVariables(_tab: Tab): readonly VariableHint[] | null {
  return null;
}
