import type { InheritedAuth } from '@shared/collection-outline';
import type { Auth, OAuth1Auth, RequestScope } from '@shared/request';
import { newOAuth1Auth } from '@shared/request-defaults';
import { soleVariable } from '@shared/variables';
import { attempt, call } from '../../lib/ipc';
import { toastFailure } from '../../ui/toasts';
import { scopeOf, useScope, useScopeContext } from '../environments/scope';
import { findTab, type Tab, updateRequest } from '../tabs/store';

/** The credentials that a tab signs with, their variables not filled in. */
export interface CredentialsInUse {
  auth: Auth;
  /** The name of the folder or collection that they are inherited from. */
  owner: string | null;
}

/** When one of these is a variable, a new token belongs in that variable, not in its place. */
const TOKEN_FIELDS = ['token', 'tokenSecret', 'sessionHandle', 'accessorSecret'] as const;

function inUse(own: Auth, inherited?: InheritedAuth | null): CredentialsInUse {
  if (own.kind !== 'inherit') return { auth: own, owner: null };
  return { auth: inherited?.auth ?? { kind: 'none' }, owner: inherited?.name ?? null };
}

async function inheritedBy(tab: Tab): Promise<InheritedAuth | null | undefined> {
  const scope = scopeOf(tab);
  if (!scope || tab.request.auth.kind !== 'inherit') return null;
  return (await attempt('collections.context', { scope }))?.inherited;
}

/** Undefined while inherited credentials load. */
export function useCredentialsInUse(tab: Tab): CredentialsInUse | undefined {
  const scope = useScope(tab);
  const inherits = tab.request.auth.kind === 'inherit' && scope !== null;
  const context = useScopeContext(inherits ? scope : null);
  return inherits && !context ? undefined : inUse(tab.request.auth, context?.inherited);
}

const patched = (auth: Auth, changes: Partial<OAuth1Auth>) =>
  newOAuth1Auth({ ...(auth.kind === 'oauth1' && auth), ...changes });

/** Returns the changes that no variable took, or undefined after a failure. */
async function setTokenVariables(scope: RequestScope, auth: OAuth1Auth, changes: Partial<OAuth1Auth>) {
  const rest = { ...changes };
  for (const field of TOKEN_FIELDS) {
    const [name, value] = [soleVariable(auth[field]), changes[field]];
    // An empty secret would count as missing, and stop the next send.
    if (name === undefined || !value || value === auth[field]) continue;
    const variable = { name, value, secret: field !== 'token' };
    const isSet = await attempt('collections.setVariable', { scope, variable });
    if (isSet === undefined) return undefined;
    if (isSet) delete rest[field];
  }
  return rest;
}

/**
 * Edits the tab's own credentials, or saves those that it inherits. Resolves to whether the next send will
 * see the change; a failure has been shown.
 */
export async function updateCredentials(tabId: string, changes: Partial<OAuth1Auth>): Promise<boolean> {
  const tab = findTab(tabId);
  const inherited = tab && (await inheritedBy(tab));
  if (!tab || inherited === undefined) return false;
  const scope = scopeOf(tab);
  const { auth } = inUse(tab.request.auth, inherited);
  const rest = scope && auth.kind === 'oauth1' ? await setTokenVariables(scope, auth, changes) : changes;
  if (!rest) return false;
  if (!scope || !inherited) {
    updateRequest(tabId, { auth: patched(findTab(tabId)?.request.auth ?? auth, rest) });
    return true;
  }
  const group = { dir: scope.collection, path: inherited.path };
  const base = await attempt('collections.readGroup', group);
  if (!base) return false;
  const settings = { ...base, auth: patched(base.auth, rest) };
  const saved = await call('collections.saveGroup', { ...group, settings, base });
  if (!saved.ok) toastFailure(saved.failure);
  return saved.ok;
}
