import type { Environment, Variable } from '@shared/collection';
import type { CollectionOutline, Deletion } from '@shared/collection-outline';
import type { Failure, Result } from '@shared/failure';
import { Braces, Copy, Plus, Trash2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { call } from '../../lib/ipc';
import { useReply } from '../../lib/useReply';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { EmptyState } from '../../ui/EmptyState';
import { Field } from '../../ui/Field';
import { Select, TextInput } from '../../ui/inputs';
import { Badge } from '../../ui/labels';
import { Stack } from '../../ui/layout';
import { FailureNotice, Notice } from '../../ui/Notice';
import { askText } from '../../ui/questions';
import { VariablesContext } from '../../ui/variables';
import { DraftFooter } from '../collections/DraftFooter';
import { draftsOf } from '../collections/drafts';
import { useCollections } from '../collections/store';
import { rowId } from '../collections/tree/state';
import styles from './environments.module.css';
import { useScopeVariables } from './scope';
import { VariablesEditor } from './VariablesEditor';

const drafts = draftsOf<Environment>((item, environment, base) =>
  call('collections.saveEnvironment', { ...item, environment, base }),
);

export function EnvironmentsDialog({ initialDir }: { initialDir: string | undefined }) {
  const close = useCloseDialog();
  const collections = useCollections((state) => state.collections);
  const unsaved = Object.values(drafts.useDrafts()).filter((draft) => draft !== undefined);
  const [chosen, setChosen] = useState({ dir: initialDir, path: '' });
  const [failure, setFailure] = useState<Failure | null>(null);
  const [deleted, setDeleted] = useState<Deletion & { dir: string; name: string }>();

  const collection = collections.find(({ dir }) => dir === chosen.dir) ?? collections[0];
  if (!collection) {
    return (
      <Dialog title="Environments" size="small">
        Environments belong to a collection. Open or create one first.
      </Dialog>
    );
  }
  const { dir, environments, environment: inUse } = collection;
  const shown =
    environments.find(({ path }) => path === chosen.path) ??
    environments.find(({ name }) => name === inUse) ??
    environments[0];

  function settle(result: Result<string>) {
    setFailure(result.ok ? null : result.failure);
    setDeleted(undefined);
    if (result.ok) setChosen({ dir, path: result.value });
  }

  async function add(variables: Variable[] = []) {
    const name = await askText({ title: 'New environment', label: 'Name', action: 'Create' });
    if (!name) return;
    const environment = { name, variables };
    const result = await call('collections.saveEnvironment', { dir, path: null, environment, base: null });
    settle(result);
    if (result.ok && environments.length === 0) await call('collections.useEnvironment', { dir, name });
  }

  async function remove(path: string, name: string) {
    const result = await call('collections.delete', { dir, path });
    if (!result.ok) return setFailure(result.failure);
    drafts.discard({ dir, path });
    setDeleted({ ...result.value, dir, name });
    if (name === inUse) await call('collections.useEnvironment', { dir, name: null });
  }

  async function save() {
    for (const draft of unsaved) {
      const item = { dir: draft.dir, path: draft.path };
      const outcome = await drafts.commit(item);
      if (!outcome) continue;
      setChosen(item);
      return setFailure(outcome);
    }
    close();
  }

  const footer = (
    <DraftFooter isDirty={unsaved.length > 0} onDiscard={() => unsaved.forEach(drafts.discard)} />
  );
  return (
    <Dialog title="Environments" size="large" flush onSubmit={save} footer={footer}>
      <div className={styles.columns}>
        <div className={styles.list}>
          <Select
            aria-label="Collection"
            options={collections.map((option) => ({ value: option.dir, label: option.name }))}
            value={dir}
            onChange={(other) => setChosen({ dir: other, path: '' })}
          />
          <div className={styles.names}>
            {environments.map(({ path, name }) => (
              <button
                key={path}
                type="button"
                title={name}
                aria-current={path === shown?.path}
                onClick={() => setChosen({ dir, path })}
              >
                <span>{name}</span>
                {name === inUse && <Badge tone="info">In use</Badge>}
              </button>
            ))}
          </div>
          <Button variant="ghost" icon={Plus} onClick={() => add()}>
            New environment
          </Button>
        </div>
        <div className={styles.editor}>
          {shown ? (
            <EnvironmentEditor
              collection={collection}
              {...shown}
              onDuplicate={add}
              onDelete={() => remove(shown.path, shown.name)}
            />
          ) : (
            <EmptyState
              icon={Braces}
              title="No environments yet"
              actions={
                <Button variant="primary" onClick={() => add()}>
                  Create one
                </Button>
              }
            >
              An environment gives variables their values for one server or account, such as staging.
            </EmptyState>
          )}
          {(failure || deleted) && (
            <Stack padded>
              {failure && <FailureNotice failure={failure} />}
              {deleted && (
                <Notice
                  tone="neutral"
                  title={`Deleted “${deleted.name}”`}
                  actions={
                    <Button onClick={async () => settle(await call('collections.restore', deleted))}>
                      Undo
                    </Button>
                  }
                />
              )}
            </Stack>
          )}
        </div>
      </div>
    </Dialog>
  );
}

interface EnvironmentEditorProps {
  collection: CollectionOutline;
  path: string;
  name: string;
  onDuplicate: (variables: Variable[]) => void;
  onDelete: () => void;
}

function EnvironmentEditor({ collection, path, name, onDuplicate, onDelete }: EnvironmentEditorProps) {
  const item = useMemo(() => ({ dir: collection.dir, path }), [collection, path]);
  const scope = useMemo(() => ({ collection: item.dir, folder: '', environment: name }), [item, name]);
  const onDisk = useReply('collections.readEnvironment', item, { subject: rowId(item) }).reply;
  const draft = drafts.useDrafts((all) => all[rowId(item)]);
  const variables = useScopeVariables(scope);
  if (!onDisk) return null;
  if (!onDisk.ok) {
    return (
      <Stack padded>
        <FailureNotice failure={onDisk.failure} />
      </Stack>
    );
  }

  const environment = draft?.edited ?? onDisk.value;
  const update = (changes: Partial<Environment>) =>
    drafts.edit(item, onDisk.value, { ...environment, ...changes });
  return (
    <VariablesContext value={variables}>
      <div className={styles.heading}>
        <Field label="Name">
          <TextInput value={environment.name} onChange={(text) => update({ name: text })} />
          <IconButton
            icon={Copy}
            label="Duplicate environment"
            onClick={() => onDuplicate(environment.variables)}
          />
          <IconButton icon={Trash2} label="Delete environment" onClick={onDelete} />
        </Field>
      </div>
      <VariablesEditor variables={environment.variables} onChange={(rows) => update({ variables: rows })} />
    </VariablesContext>
  );
}
