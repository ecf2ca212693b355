import { deferred } from '../../lib/deferred';
import { openDialog } from '../../ui/dialogs';
import { type ItemRef, loadCollections } from './store';

const SaveDialog = deferred(async () => ({ default: (await import('./SaveDialog')).SaveDialog }));
const GroupDialog = deferred(async () => ({ default: (await import('./GroupDialog')).GroupDialog }));
const NewCollectionDialog = deferred(async () => ({
  default: (await import('./NewCollectionDialog')).NewCollectionDialog,
}));
const EnvironmentsDialog = deferred(async () => ({
  default: (await import('../environments/EnvironmentsDialog')).EnvironmentsDialog,
}));
const RunnerDialog = deferred(async () => ({
  default: (await import('../runner/RunnerDialog')).RunnerDialog,
}));

/** Resolves to whether the tab was saved. */
export async function askWhereToSave(tabId: string): Promise<boolean> {
  let isSaved = false;
  await loadCollections();
  await openDialog(<SaveDialog tabId={tabId} onSaved={() => (isSaved = true)} />);
  return isSaved;
}

export const openNewCollection = () => openDialog(<NewCollectionDialog />);

export const openGroupSettings = (group: ItemRef) => openDialog(<GroupDialog {...group} />);

export const openRunner = (group: ItemRef) => openDialog(<RunnerDialog {...group} />);

export async function openEnvironments(dir: string | undefined): Promise<void> {
  await loadCollections();
  await openDialog(<EnvironmentsDialog initialDir={dir} />);
}
