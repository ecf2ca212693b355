import type { GroupSettings } from '@shared/collection';
import type { Failure } from '@shared/failure';
import { useMemo, useState } from 'react';
import { call } from '../../lib/ipc';
import { useReply } from '../../lib/useReply';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { Field } from '../../ui/Field';
import { TextArea } from '../../ui/inputs';
import { Muted } from '../../ui/labels';
import { Stack } from '../../ui/layout';
import { FailureNotice } from '../../ui/Notice';
import { Tabs } from '../../ui/Tabs';
import { VariablesContext } from '../../ui/variables';
import { useFolderScope, useScopeVariables } from '../environments/scope';
import { VariablesEditor } from '../environments/VariablesEditor';
import { AuthEditor } from '../request/auth/AuthEditor';
import { DraftFooter } from './DraftFooter';
import { draftsOf } from './drafts';
import type { ItemRef } from './store';
import { rowId } from './tree/state';

const drafts = draftsOf<GroupSettings>((item, settings, base) =>
  call('collections.saveGroup', { ...item, settings, base }),
);

/** The credentials and variables of a collection or folder. */
export function GroupDialog({ dir, path }: ItemRef) {
  const close = useCloseDialog();
  const item = useMemo(() => ({ dir, path }), [dir, path]);
  const onDisk = useReply('collections.readGroup', item, { subject: rowId(item) }).reply;
  const draft = drafts.useDrafts((all) => all[rowId(item)]);
  const variables = useScopeVariables(useFolderScope(dir, path));
  const [part, setPart] = useState<'auth' | 'variables' | 'about'>('auth');
  const [failure, setFailure] = useState<Failure | null>(null);

  if (!onDisk) return null;
  if (!onDisk.ok) {
    return (
      <Dialog title="Credentials and variables" size="small">
        <FailureNotice failure={onDisk.failure} />
      </Dialog>
    );
  }

  const settings = draft?.edited ?? onDisk.value;
  const update = (changes: Partial<GroupSettings>) =>
    drafts.edit(item, onDisk.value, { ...settings, ...changes });
  const tabs = [
    { value: 'auth', label: 'Credentials' },
    { value: 'variables', label: 'Variables', badge: settings.variables.length },
    { value: 'about', label: 'Description' },
  ] as const;

  async function save() {
    const outcome = await drafts.commit(item);
    if (outcome) setFailure(outcome);
    else close();
  }

  const footer = <DraftFooter isDirty={draft !== undefined} onDiscard={() => drafts.discard(item)} />;
  return (
    <Dialog title={settings.name} size="large" flush onSubmit={save} footer={footer}>
      <VariablesContext value={variables}>
        <Tabs label="Settings" tabs={tabs} value={part} onChange={setPart}>
          {part === 'auth' && (
            <Stack padded>
              <Muted>
                Every request in this {path ? 'folder' : 'collection'} whose Auth is Inherit uses these.
              </Muted>
              <AuthEditor
                auth={!path && settings.auth.kind === 'inherit' ? { kind: 'none' } : settings.auth}
                canInherit={path !== ''}
                onChange={(auth) => update({ auth })}
              />
            </Stack>
          )}
          {part === 'variables' && (
            <VariablesEditor
              variables={settings.variables}
              onChange={(rows) => update({ variables: rows })}
            />
          )}
          {part === 'about' && (
            <Stack padded>
              <Field label="Description">
                <TextArea
                  rows={12}
                  value={settings.description}
                  onChange={(description) => update({ description })}
                />
              </Field>
            </Stack>
          )}
        </Tabs>
      </VariablesContext>
      {failure && (
        <Stack padded>
          <FailureNotice failure={failure} />
        </Stack>
      )}
    </Dialog>
  );
}
