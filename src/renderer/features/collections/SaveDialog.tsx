import type { CollectionOutline, ItemOutline } from '@shared/collection-outline';
import { FolderPlus } from 'lucide-react';
import { useState } from 'react';
import { call } from '../../lib/ipc';
import { useSubmit } from '../../lib/useSubmit';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { Field } from '../../ui/Field';
import { Select, TextInput } from '../../ui/inputs';
import { FailureNotice } from '../../ui/Notice';
import { WithCancel } from '../../ui/questions';
import { findTab, tabTitle, updateTab } from '../tabs/store';
import { openNewCollection } from './dialogs';
import { useCollections } from './store';
import { revealItem, rowId, useTree } from './tree/state';

function placesIn({ dir, name, items }: CollectionOutline) {
  const place = (path: string, label: string) => ({ dir, path, label, value: rowId({ dir, path }) });
  const below = (children: ItemOutline[], above: string): ReturnType<typeof place>[] =>
    children.flatMap((item) => {
      const label = `${above} › ${item.name}`;
      return item.kind === 'folder' ? [place(item.path, label), ...below(item.items, label)] : [];
    });
  return [place('', name), ...below(items, name)];
}

export function SaveDialog({ tabId, onSaved }: { tabId: string; onSaved: () => void }) {
  const close = useCloseDialog();
  const tab = findTab(tabId);
  const places = useCollections((state) => state.collections).flatMap(placesIn);
  const [name, setName] = useState(tab ? tabTitle(tab) : '');
  const [chosen, setChosen] = useState(
    tab?.location ? rowId({ dir: tab.location.collection, path: tab.location.folder }) : '',
  );
  const { busy, failure, submit } = useSubmit();
  const place = places.find(({ value }) => value === chosen) ?? places[0];

  function save() {
    if (!tab || !place) return;
    const { dir, path } = place;
    const { request } = tab;
    return submit(
      () => call('collections.addRequest', { dir, path, name, request }),
      (file) => {
        updateTab(tabId, {
          name: name.trim(),
          saved: request,
          location: { collection: dir, folder: path, file },
        });
        revealItem({ dir, path: file });
        onSaved();
        close();
      },
    );
  }

  async function newCollection() {
    const { selectedId } = useTree.getState();
    await openNewCollection();
    if (useTree.getState().selectedId !== selectedId) setChosen(useTree.getState().selectedId);
  }

  const footer = (
    <WithCancel>
      <Button type="submit" variant="primary" busy={busy} disabled={!name.trim() || !place}>
        Save
      </Button>
    </WithCancel>
  );
  return (
    <Dialog title="Save request" size="small" onSubmit={save} footer={footer}>
      <Field label="Name">
        <TextInput value={name} onChange={setName} />
      </Field>
      <Field label="Save in" hint="Secrets stay on this machine. The file holds only a reference to each.">
        <Select options={places} value={place?.value ?? ''} onChange={setChosen} />
        <IconButton icon={FolderPlus} label="New collection" onClick={newCollection} />
      </Field>
      {failure && <FailureNotice failure={failure} />}
    </Dialog>
  );
}
