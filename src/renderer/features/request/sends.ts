import type { Exchange } from '@shared/exchange';
import type { Failure } from '@shared/failure';
import type { RequestDraft } from '@shared/request';
import { create } from 'zustand';
import { call } from '../../lib/ipc';
import { scopeOf } from '../environments/scope';
import { findTab, tabTitle, useTabs } from '../tabs/store';

export interface SendState {
  /** The id of the send under way. */
  pendingId?: string;
  exchange?: Exchange;
  /** Why the last send never started. */
  failure?: Failure;
  /** The draft that `exchange` or `failure` came from. */
  draft?: RequestDraft;
}

const IDLE: SendState = {};

const useSends = create<Record<string, SendState>>(() => ({}));

export const useSend = (tabId: string) => useSends((sends) => sends[tabId] ?? IDLE);
export const sendStateOf = (tabId: string) => useSends.getState()[tabId] ?? IDLE;

export async function sendTab(tabId: string): Promise<void> {
  const tab = findTab(tabId);
  if (!tab) return;
  cancelSend(tabId);
  const id = crypto.randomUUID();
  useSends.setState({ [tabId]: { ...sendStateOf(tabId), pendingId: id } });
  const draft = tab.request;
  const result = await call('request.send', { id, name: tabTitle(tab), request: draft, scope: scopeOf(tab) });
  if (sendStateOf(tabId).pendingId !== id) return;
  useSends.setState({
    [tabId]: result.ok ? { draft, exchange: result.value } : { draft, failure: result.failure },
  });
}

export function cancelSend(tabId: string): void {
  const id = sendStateOf(tabId).pendingId;
  if (id) void call('request.cancel', { id });
}

/** Shows an exchange from elsewhere, such as history, as if the tab had just sent it. */
export function showExchange(tabId: string, exchange: Exchange): void {
  useSends.setState({ [tabId]: { draft: findTab(tabId)?.request, exchange } });
}

// A closed tab lets go of its response, and of a send under way.
useTabs.subscribe(() => {
  const entries = Object.entries(useSends.getState());
  const closed = entries.filter(([tabId]) => !findTab(tabId));
  if (closed.length === 0) return;
  for (const [tabId] of closed) cancelSend(tabId);
  useSends.setState(Object.fromEntries(entries.filter(([tabId]) => findTab(tabId))), true);
});
