import type { CommandHandlers } from '../../lib/commands';
import { focusWhenShown } from '../../lib/focus';
import { useNavigation } from '../../lib/navigation';
import { askChoice } from '../../ui/questions';
import { saveTab } from '../collections/save';
import { activateTab, activeTab, isDirty, openTab, removeTab, type Tab, tabTitle, useTabs } from './store';

export const URL_INPUT_ID = 'request-url';

export const focusUrl = () => focusWhenShown(`#${URL_INPUT_ID}`);

/** Makes a command that acts on the tab in sight, and never on one hidden behind another view. */
export const onVisibleTab = (action: (tab: Tab) => unknown) => () => {
  const tab = activeTab();
  if (tab && useNavigation.getState().view === 'requests') action(tab);
};

/** Resolves to whether the tab closed. */
export async function closeTab(tab: Tab): Promise<boolean> {
  if (isDirty(tab)) {
    activateTab(tab.id);
    const answer = await askChoice({
      title: 'Save your changes?',
      message: `“${tabTitle(tab)}” has changes that are not saved.`,
      answers: [
        { value: 'discard', label: 'Discard', danger: true },
        { value: 'save', label: 'Save' },
      ],
    });
    if (!answer || (answer === 'save' && !(await saveTab(tab.id)))) return false;
  }
  removeTab(tab.id);
  return true;
}

export async function closeOtherTabs(kept: Tab): Promise<void> {
  for (const tab of useTabs.getState().tabs) {
    if (tab.id !== kept.id && !(await closeTab(tab))) return;
  }
}

export function duplicateTab(tab: Tab): void {
  const location = tab.location && { ...tab.location, file: null };
  openTab({ name: `${tabTitle(tab)} copy`, request: tab.request, location });
}

export function cycleTabs(by: 1 | -1): void {
  const { tabs, activeId } = useTabs.getState();
  const next = tabs.at((tabs.findIndex(({ id }) => id === activeId) + by) % tabs.length);
  if (next) activateTab(next.id);
}

export const tabCommands = {
  'request.new': () => {
    openTab();
    focusUrl();
  },
  'request.save': onVisibleTab((tab) => saveTab(tab.id)),
  'request.duplicate': onVisibleTab(duplicateTab),
  'tab.close': onVisibleTab(closeTab),
  'tab.next': () => cycleTabs(1),
  'tab.previous': () => cycleTabs(-1),
} satisfies CommandHandlers;
