import { deepEqual } from '@shared/equal';
import { exampleRequest, SANDBOX_VARIABLE } from '@shared/example';
import type { RequestDraft } from '@shared/request';
import { newRequest } from '@shared/request-defaults';
import { create } from 'zustand';
import { showView } from '../../lib/navigation';

/** The file behind a tab. */
export interface TabLocation {
  collection: string;
  folder: string;
  /** Null for a request that borrows the folder's variables and credentials but has no file yet. */
  file: string | null;
}

export interface Tab {
  id: string;
  /** Empty until the request is named or saved. */
  name: string;
  request: RequestDraft;
  /** The request as last saved, or as it was when the tab opened. */
  saved: RequestDraft;
  location: TabLocation | null;
}

export const useTabs = create<{ tabs: Tab[]; activeId: string | null }>(() => ({ tabs: [], activeId: null }));

export const findTab = (id: string | null) => useTabs.getState().tabs.find((tab) => tab.id === id);
export const activeTab = () => findTab(useTabs.getState().activeId);
export const useTab = (id: string | undefined) => useTabs(({ tabs }) => tabs.find((tab) => tab.id === id));
export const useActiveTab = () => useTabs(({ tabs, activeId }) => tabs.find(({ id }) => id === activeId));

export const isDirty = (tab: Tab) => !deepEqual(tab.request, tab.saved);

/** An unnamed tab goes by the end of its path. */
export function tabTitle({ name, request }: Pick<Tab, 'name' | 'request'>): string {
  const [address = ''] = request.url.split(/[?#]/);
  return name || address.split('/').findLast(Boolean) || 'New request';
}

/** Opens a tab, shows it, and returns its id. */
export function openTab(fields: Partial<Omit<Tab, 'id'>> = {}): string {
  const request = fields.request ?? newRequest();
  const tab: Tab = { name: '', saved: request, location: null, ...fields, request, id: crypto.randomUUID() };
  useTabs.setState(({ tabs }) => ({ tabs: [...tabs, tab] }));
  activateTab(tab.id);
  return tab.id;
}

export function openExampleTab(): void {
  openTab({ name: 'Example: orders', request: exampleRequest(`{{${SANDBOX_VARIABLE}}}`) });
}

export function activateTab(activeId: string): void {
  useTabs.setState({ activeId });
  showView('requests');
}

export function updateTab(id: string, changes: Partial<Omit<Tab, 'id'>>): void {
  useTabs.setState(({ tabs }) => ({
    tabs: tabs.map((tab) => (tab.id === id ? { ...tab, ...changes } : tab)),
  }));
}

export function updateRequest(id: string, changes: Partial<RequestDraft>): void {
  const tab = findTab(id);
  if (tab) updateTab(id, { request: { ...tab.request, ...changes } });
}

/** Closes without asking. */
export function removeTab(id: string): void {
  useTabs.setState(({ tabs, activeId }) => {
    const index = tabs.findIndex((tab) => tab.id === id);
    const neighbour = tabs[index + 1] ?? tabs[index - 1];
    return {
      tabs: tabs.filter((tab) => tab.id !== id),
      activeId: activeId === id ? (neighbour?.id ?? null) : activeId,
    };
  });
}
