import { attempt, call } from '../../lib/ipc';
import { toast } from '../../ui/toasts';
import { openSettings } from '../settings/open';
import { findTab, tabTitle, updateTab } from '../tabs/store';
import { saveOrAsk } from './conflict';
import { askWhereToSave } from './dialogs';

const lastSaves = new Map<string, Promise<boolean>>();

/** Resolves to whether the tab was saved. When it was not, its edits are still in it. */
export function saveTab(tabId: string): Promise<boolean> {
  // A second save must start from what the first wrote, or it would take that for someone else's change.
  const saving = Promise.resolve(lastSaves.get(tabId)).then(() => save(tabId));
  lastSaves.set(tabId, saving);
  return saving;
}

async function save(tabId: string): Promise<boolean> {
  const tab = findTab(tabId);
  if (!tab) return false;
  if (!tab.location?.file) return askWhereToSave(tabId);
  const { request, saved } = tab;
  const file = { dir: tab.location.collection, path: tab.location.file };
  const name = tabTitle(tab);
  const outcome = await saveOrAsk(name, (overwrite) =>
    call('collections.saveRequest', { ...file, name, request, base: overwrite ? null : saved }),
  );
  if (outcome === 'discard') {
    const onDisk = await attempt('collections.readRequest', file);
    if (onDisk) updateTab(tabId, { request: onDisk.request, saved: onDisk.request });
    return onDisk !== undefined;
  }
  if (outcome?.ok) updateTab(tabId, { saved: request });
  else if (outcome) {
    const { code, message, hint = 'Your changes are still in the tab.' } = outcome.failure;
    const action =
      code === 'secrets-locked'
        ? { label: 'Unlock…', run: () => openSettings('secrets') }
        : { label: 'Save a copy…', run: () => askWhereToSave(tabId) };
    toast({ message, detail: hint, tone: 'danger', action });
  }
  return outcome?.ok ?? false;
}
