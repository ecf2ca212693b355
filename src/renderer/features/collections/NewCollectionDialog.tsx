import { useState } from 'react';
import { call } from '../../lib/ipc';
import { useSubmit } from '../../lib/useSubmit';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { Field } from '../../ui/Field';
import { Checkbox, TextInput } from '../../ui/inputs';
import { FailureNotice } from '../../ui/Notice';
import { WithCancel } from '../../ui/questions';
import { revealItem } from './tree/state';

export function NewCollectionDialog() {
  const close = useCloseDialog();
  const [name, setName] = useState('');
  const [elsewhere, setElsewhere] = useState(false);
  const { busy, failure, submit } = useSubmit();

  function reveal(dir: string | null) {
    if (dir === null) return;
    revealItem({ dir, path: '' });
    close();
  }
  const create = () => submit(() => call('collections.create', { name, elsewhere }), reveal);

  const footer = (
    <WithCancel>
      <Button type="submit" variant="primary" busy={busy} disabled={!name.trim()}>
        {elsewhere ? 'Choose a folder…' : 'Create'}
      </Button>
    </WithCancel>
  );
  return (
    <Dialog title="New collection" size="small" onSubmit={create} footer={footer}>
      <Field label="Name">
        <TextInput value={name} onChange={setName} />
      </Field>
      <Checkbox
        checked={elsewhere}
        onChange={setElsewhere}
        hint="In a git repository, say. Otherwise it goes with the app’s own data."
      >
        Choose where it goes
      </Checkbox>
      {failure && <FailureNotice failure={failure} />}
    </Dialog>
  );
}
