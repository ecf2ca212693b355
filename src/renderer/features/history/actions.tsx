import { deferred } from '../../lib/deferred';
import { attempt } from '../../lib/ipc';
import { openDialog } from '../../ui/dialogs';
import { askChoice } from '../../ui/questions';
import { diagnoseExchange } from '../diagnose/open';
import { sendStateOf, showExchange } from '../request/sends';
import { activateTab, isDirty, openTab, useTabs } from '../tabs/store';

const CompareDialog = deferred(() => import('./CompareDialog'));

/** Shows an entry in a tab. A tab that shows it already, unedited, is used again. */
export async function openEntry(id: string): Promise<void> {
  const entry = await attempt('history.open', { id });
  if (!entry) return;
  const { name, draft, scope, exchange } = entry;
  const showing = useTabs
    .getState()
    .tabs.find((tab) => sendStateOf(tab.id).exchange?.id === exchange.id && !isDirty(tab));
  if (showing) return activateTab(showing.id);
  const location = scope && { collection: scope.collection, folder: scope.folder, file: null };
  showExchange(openTab({ name, request: draft, location }), exchange);
}

export async function diagnoseEntry(id: string): Promise<void> {
  const entry = await attempt('history.open', { id });
  if (entry) diagnoseExchange(entry.exchange, entry.draft, entry.scope);
}

export async function compareEntries(left: string, right: string): Promise<void> {
  const comparison = await attempt('history.compare', { left, right });
  if (comparison) await openDialog(<CompareDialog comparison={comparison} />);
}

export async function clearHistory(): Promise<void> {
  const answer = await askChoice({
    title: 'Clear history?',
    message: 'Every recorded request and response is deleted, and cannot be brought back.',
    answers: [{ value: 'clear', label: 'Clear history', danger: true }],
  });
  if (answer) await attempt('history.clear', undefined);
}
