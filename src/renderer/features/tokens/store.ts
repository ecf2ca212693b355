import type { Failure } from '@shared/failure';
import type { FlowOptions } from '@shared/ipc/tokens';
import type { OAuth1Auth } from '@shared/request';
import type { Authorization, FlowKind, FlowState } from '@shared/token-flow';
import { create } from 'zustand';
import { call, on } from '../../lib/ipc';
import { showView, useNavigation } from '../../lib/navigation';
import { toast, toastFailure } from '../../ui/toasts';
import { scopeOf } from '../environments/scope';
import { sendTab } from '../request/sends';
import { findTab } from '../tabs/store';
import { storeGrant } from './credentials';

/** The latest attempt to get a token. There is one at a time, for the credentials that one tab uses. */
export interface Attempt {
  id: string;
  tabId: string;
  /** Started from a problem card, whose request is sent again if no browser was needed. */
  isRemedy: boolean;
  flow?: FlowState;
  /** Why it never started. */
  failure?: Failure;
  /** Whether the grant reached the credentials; undefined until that is known. */
  stored?: boolean;
}

export const useTokens = create<{ attempt?: Attempt; options: Record<string, FlowOptions> }>(() => ({
  options: {},
}));

/** A callback in the credentials is most likely the one that the provider knows. */
export function defaultOptions({ callback }: OAuth1Auth): FlowOptions {
  const route = (callback === 'oob' && 'pin') || (callback ? 'paste' : 'listener');
  return {
    route,
    port: '',
    callbackUrl: route === 'paste' ? callback : '',
    method: 'POST',
    accessorSecret: null,
  };
}

export function setOptions(tabId: string, chosen: FlowOptions): void {
  useTokens.setState(({ options }) => ({ options: { ...options, [tabId]: chosen } }));
}

export async function startFlow(
  tabId: string,
  kind: FlowKind,
  auth: OAuth1Auth,
  isRemedy = false,
): Promise<void> {
  const tab = findTab(tabId);
  if (!tab) return;
  const id = crypto.randomUUID();
  useTokens.setState({ attempt: { id, tabId, isRemedy } });
  const options = useTokens.getState().options[tabId] ?? defaultOptions(auth);
  const plan = { ...options, kind, auth, settings: tab.request.settings };
  const result = await call('token.start', { id, plan, scope: scopeOf(tab) });
  if (result.ok) return;
  updateAttempt(id, { failure: result.failure });
  showView('tokens');
}

/** A renewal needs nothing from the user, who stays with the request unless it fails. */
export function startFlowAsRemedy(tabId: string, kind: FlowKind, auth: OAuth1Auth): Promise<void> {
  if (kind !== 'renewal') showView('tokens');
  return startFlow(tabId, kind, auth, true);
}

/** A refused third leg is sent again with its verifier. Anything else starts from the top. */
export async function retryFlow(auth: OAuth1Auth): Promise<void> {
  const { tabId, flow, isRemedy } = useTokens.getState().attempt ?? {};
  if (!tabId || !flow?.failure) return;
  if (flow.status === 'stopped') return startFlow(tabId, flow.kind, auth, isRemedy);
  const result = await call('token.answer', verifierOf(flow.authorization));
  if (!result.ok) toastFailure(result.failure);
}

export const verifierOf = (authorization?: Authorization) =>
  authorization?.answer?.find(([name]) => name === 'oauth_verifier')?.[1] ?? '';

export function leaveFlow(): void {
  useTokens.setState({ attempt: undefined });
  void call('token.cancel', undefined);
}

function updateAttempt(id: string, changes: Partial<Attempt>): void {
  useTokens.setState(({ attempt }) => (attempt?.id === id ? { attempt: { ...attempt, ...changes } } : {}));
}

on('token.progress', async (flow) => {
  const { attempt } = useTokens.getState();
  if (attempt?.id !== flow.id) return;
  updateAttempt(flow.id, { flow });
  if (flow.status !== 'granted' && flow.status !== 'stopped') return;

  const stored = flow.grant && (await storeGrant(attempt.tabId, flow.grant));
  updateAttempt(flow.id, { stored });
  if (stored && useNavigation.getState().view !== 'tokens') {
    toast({ message: 'The new token is now in use.', tone: 'success' });
  }
  if (!attempt.isRemedy || flow.kind !== 'renewal') return;
  if (stored) await sendTab(attempt.tabId);
  else showView('tokens');
});
