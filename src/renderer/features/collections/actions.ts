import { isWithin, parentOf } from '@shared/collection-paths';
import { newRequest } from '@shared/request-defaults';
import { counted } from '@shared/words';
import { runCommand } from '../../lib/commands';
import { attempt, call } from '../../lib/ipc';
import { askChoice, askText } from '../../ui/questions';
import { dismissToast, toast, toastFailure, useToasts } from '../../ui/toasts';
import { activateTab, isDirty, openTab, removeTab, type Tab, updateTab, useTabs } from '../tabs/store';
import { findCollection, type ItemRef, listCollections } from './store';
import { revealItem } from './tree/state';

function tabsUnder({ dir, path }: ItemRef): Tab[] {
  return useTabs
    .getState()
    .tabs.filter(
      ({ location }) => location?.collection === dir && location.file && isWithin(location.file, path),
    );
}

/** A tab with edits stays, so that they are not lost. */
function closeSavedTabs(item: ItemRef): void {
  for (const tab of tabsUnder(item)) if (!isDirty(tab)) removeTab(tab.id);
}

/** Shows the request's tab, opening one if need be, and returns its id. */
export async function openRequest({ dir, path }: ItemRef): Promise<string | undefined> {
  const isOpen = () => tabsUnder({ dir, path })[0];
  const opened = isOpen() ? undefined : await attempt('collections.readRequest', { dir, path });
  // A double click asks twice.
  const tab = isOpen();
  if (tab) activateTab(tab.id);
  if (tab || !opened) return tab?.id;
  const location = { collection: dir, folder: parentOf(path), file: path };
  return openTab({ name: opened.name, request: opened.request, location });
}

export function newRequestIn({ dir, path }: ItemRef): void {
  const request = newRequest({ auth: { kind: 'inherit' } });
  openTab({ request, location: { collection: dir, folder: path, file: null } });
  runCommand('request.focusUrl');
}

export async function openFolder(): Promise<void> {
  const dir = await attempt('collections.open', undefined);
  if (dir) revealItem({ dir, path: '' });
}

export async function closeCollection(dir: string): Promise<void> {
  const result = await call('collections.close', { dir });
  if (result.ok) closeSavedTabs({ dir, path: '' });
  else toastFailure(result.failure);
  await listCollections();
}

function reveal(dir: string, path: string | undefined): void {
  if (path !== undefined) revealItem({ dir, path });
}

export async function newFolderIn({ dir, path }: ItemRef): Promise<void> {
  const name = await askText({ title: 'New folder', label: 'Name', action: 'Create' });
  if (name) reveal(dir, await attempt('collections.addFolder', { dir, path, name }));
}

export async function renameItem({ dir, path }: ItemRef, initial: string): Promise<void> {
  const name = await askText({ title: 'Rename', label: 'Name', initial, action: 'Rename' });
  if (!name || name === initial) return;
  const ownTabs = tabsUnder({ dir, path }).filter(({ location }) => location?.file === path);
  const renamed = await attempt('collections.rename', { dir, path, name });
  if (renamed !== undefined) for (const { id } of ownTabs) updateTab(id, { name });
  reveal(dir, renamed);
}

export async function duplicateItem({ dir, path }: ItemRef): Promise<void> {
  reveal(dir, await attempt('collections.duplicate', { dir, path }));
}

export interface Destination {
  folder: string;
  /** The item to stand above; null to go last. */
  before: string | null;
}

export async function moveItem({ dir, path }: ItemRef, destination: Destination): Promise<void> {
  reveal(dir, await attempt('collections.move', { dir, path, ...destination }));
}

const undos: (() => Promise<void>)[] = [];

export const undoDelete = () => undos.at(-1)?.();

export async function deleteItem({ dir, path }: ItemRef, name: string): Promise<void> {
  const deletion = await attempt('collections.delete', { dir, path });
  if (!deletion) return;
  closeSavedTabs({ dir, path });
  const undo = async () => {
    for (const { id, action } of useToasts.getState().toasts) if (action?.run === undo) dismissToast(id);
    undos.splice(undos.indexOf(undo), 1);
    reveal(dir, await attempt('collections.restore', { dir, ...deletion }));
  };
  undos.push(undo);
  toast({ message: `Deleted “${name}”`, tone: 'neutral', action: { label: 'Undo', run: undo } });
}

export async function copySecretsToDotenv(dir: string): Promise<void> {
  const answer = await askChoice({
    title: 'Copy secrets to .env',
    message: `The command line reads the secrets of “${findCollection(dir)?.name}” from a .env file in its folder. The file is not encrypted, but only you can read it, and git ignores it.`,
    answers: [{ value: 'copy', label: 'Copy them' }],
  });
  const count = answer && (await attempt('collections.writeDotenv', { dir }));
  if (count !== undefined) toast({ message: `Copied ${counted(count, 'secret')} to .env` });
}
