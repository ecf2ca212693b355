import type { ImportInput, ImportSummary } from '@shared/transfer';
import { counted, listed } from '@shared/words';
import { useMemo, useState } from 'react';
import { call } from '../../lib/ipc';
import { showSidebarPanel } from '../../lib/navigation';
import { useReply } from '../../lib/useReply';
import { useSubmit } from '../../lib/useSubmit';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { Field } from '../../ui/Field';
import { Select, TextInput } from '../../ui/inputs';
import { FailureNotice, Notice } from '../../ui/Notice';
import { WithCancel } from '../../ui/questions';
import { toast } from '../../ui/toasts';
import { useCollections } from '../collections/store';
import { revealItem } from '../collections/tree/state';
import { useVaultStatus } from '../settings/vault-status';
import { ImportSources, type Sources } from './ImportSources';
import { Remarks } from './Remarks';

const TYPING_PAUSE_MS = 200;
const NEW_COLLECTION = '';

function inputsOf({ paths, text }: Sources): ImportInput[] | null {
  const inputs = [
    ...paths.map((path) => ({ path })),
    ...(text.trim() ? [{ text, label: 'the pasted text' }] : []),
  ];
  return inputs.length > 0 ? inputs : null;
}

function contents({ requests, environments }: ImportSummary): string {
  const parts = [counted(requests, 'request'), counted(environments.length, 'environment')];
  return listed(parts.filter((part) => !part.startsWith('0 '))) || 'No requests';
}

export default function ImportDialog() {
  const close = useCloseDialog();
  const collections = useCollections((state) => state.collections);
  const keepsSecrets = useVaultStatus()?.mode !== 'memory';
  const [sources, setSources] = useState<Sources>({ paths: [], text: '' });
  const [typedName, setTypedName] = useState<string>();
  const [target, setTarget] = useState<string>();
  const { busy, failure, submit, forgetFailure } = useSubmit();
  const inputs = useMemo(() => inputsOf(sources), [sources]);
  const { reply, pending } = useReply('import.preview', inputs, { delayMs: TYPING_PAUSE_MS });
  const summary = reply?.ok ? reply.value : undefined;

  // Environments that come alone most likely belong to a collection that is already here.
  const onlyEnvironments = summary?.requests === 0 && summary.environments.length > 0;
  const open = onlyEnvironments ? collections : [];
  const dir = onlyEnvironments ? (target ?? open.at(-1)?.dir ?? NEW_COLLECTION) : NEW_COLLECTION;
  const name = typedName ?? summary?.name ?? '';
  const ready = summary !== undefined && !pending && (dir !== NEW_COLLECTION || name.trim() !== '');

  function save() {
    if (!ready || !inputs) return;
    return submit<unknown>(
      () =>
        dir === NEW_COLLECTION
          ? call('import.collection', { inputs, name: name.trim() })
          : call('import.environments', { inputs, dir }),
      (created) => {
        close();
        showSidebarPanel('collections');
        revealItem({ dir: typeof created === 'string' ? created : dir, path: '' });
        toast({ message: `${contents(summary)} imported.` });
      },
    );
  }

  return (
    <Dialog
      title="Import"
      onSubmit={save}
      footer={
        <WithCancel>
          <Button type="submit" variant="primary" busy={pending || busy} disabled={!ready}>
            Import
          </Button>
        </WithCancel>
      }
    >
      <ImportSources
        sources={sources}
        onChange={(changed) => {
          setSources(changed);
          forgetFailure();
        }}
      />
      {reply?.ok === false && <FailureNotice failure={reply.failure} />}
      {failure && <FailureNotice failure={failure} />}
      {summary && (
        <>
          <Notice tone="success" title={contents(summary)}>
            {`Read as ${listed(summary.formats)}. `}
            {summary.requests > 0 && `OAuth 1 signs ${counted(summary.oauth1Requests, 'request')}. `}
            {keepsSecrets
              ? 'Secrets go to the secret store, not into the files.'
              : 'Secrets stay out of the files, and last only until you quit unless you set a passphrase in Settings.'}
          </Notice>
          {open.length > 0 && (
            <Field label="Add to">
              <Select
                value={dir}
                onChange={setTarget}
                options={[
                  ...open.map((collection) => ({ value: collection.dir, label: collection.name })),
                  { value: NEW_COLLECTION, label: 'A new collection' },
                ]}
              />
            </Field>
          )}
          {dir === NEW_COLLECTION && (
            <Field label="Collection name">
              <TextInput value={name} onChange={setTypedName} />
            </Field>
          )}
          <Remarks title="Dropped or changed" remarks={summary.remarks} />
        </>
      )}
    </Dialog>
  );
}
