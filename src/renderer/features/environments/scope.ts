import type { KnownVariable, ScopeContext } from '@shared/collection-outline';
import { SANDBOX_VARIABLE } from '@shared/example';
import { MASK } from '@shared/mask';
import type { RequestScope } from '@shared/request';
import { useMemo } from 'react';
import { useReply } from '../../lib/useReply';
import type { VariableHint } from '../../ui/variables';
import { findCollection, useCollection } from '../collections/store';
import type { Tab } from '../tabs/store';

export function scopeOf({ location }: Tab): RequestScope | null {
  if (!location) return null;
  const { collection, folder } = location;
  return { collection, folder, environment: findCollection(collection)?.environment ?? null };
}

/** A new object whenever the collection changes, so that whatever depends on it is worked out again. */
export function useFolderScope(dir: string | undefined, folder = ''): RequestScope | null {
  const outline = useCollection(dir);
  return useMemo(
    () => (dir === undefined ? null : { collection: dir, folder, environment: outline?.environment ?? null }),
    [dir, folder, outline],
  );
}

export const useScope = ({ location }: Tab) => useFolderScope(location?.collection, location?.folder);

/** Undefined while it loads, and outside a collection. */
export function useScopeContext(scope: RequestScope | null): ScopeContext | undefined {
  const input = useMemo(() => scope && { scope }, [scope]);
  const result = useReply('collections.context', input, {
    subject: `${scope?.collection}/${scope?.folder}`,
  }).reply;
  return result?.ok ? result.value : undefined;
}

const hintOf = ({ name, value, secret, source, error }: KnownVariable): VariableHint => ({
  name,
  value: error ?? (secret ? MASK : value),
  source,
});

export function useScopeVariables(scope: RequestScope | null): readonly VariableHint[] {
  const variables = useScopeContext(scope)?.variables;
  const origin = useReply('sandbox.origin', undefined).reply;
  return useMemo(() => {
    const sandbox = { name: SANDBOX_VARIABLE, value: origin?.ok ? origin.value : '', source: 'Built in' };
    const defined = variables?.map(hintOf) ?? [];
    return defined.some(({ name }) => name === SANDBOX_VARIABLE) ? defined : [...defined, sandbox];
  }, [variables, origin]);
}

export const useVariables = (tab: Tab) => useScopeVariables(useScope(tab));
