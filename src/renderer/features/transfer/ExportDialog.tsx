import type { Failure } from '@shared/failure';
import { counted } from '@shared/words';
import { useMemo, useState } from 'react';
import { call } from '../../lib/ipc';
import { useReply } from '../../lib/useReply';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { Checkbox } from '../../ui/inputs';
import { FailureNotice, Notice } from '../../ui/Notice';
import { WithCancel } from '../../ui/questions';
import { toast } from '../../ui/toasts';
import { Remarks } from './Remarks';

export default function ExportDialog({ dir, name }: { dir: string; name: string }) {
  const close = useCloseDialog();
  const [withSecrets, setWithSecrets] = useState(false);
  const [saving, setSaving] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  const options = useMemo(() => ({ dir, withSecrets }), [dir, withSecrets]);
  const { reply, pending } = useReply('export.preview', options);
  const preview = reply?.ok ? reply.value : undefined;
  const shownFailure = reply?.ok === false ? reply.failure : failure;

  async function save() {
    setSaving(true);
    const result = await call('export.postman', options);
    setSaving(false);
    if (!result.ok) return setFailure(result.failure);
    if (result.value.length === 0) return;
    close();
    toast({
      message: `Exported ${counted(result.value.length, 'file')}.`,
      detail: result.value[0],
      tone: 'success',
    });
  }

  return (
    <Dialog
      title={`Export ${name} to Postman`}
      onSubmit={save}
      footer={
        <WithCancel>
          <Button type="submit" variant="primary" busy={pending || saving} disabled={saving || !preview}>
            Export…
          </Button>
        </WithCancel>
      }
    >
      <p>
        Saves a Postman 2.1 collection with its OAuth 1 settings
        {preview?.environments
          ? `, and ${counted(preview.environments, 'environment file')} beside it.`
          : '.'}
      </p>
      <Checkbox
        checked={withSecrets}
        onChange={setWithSecrets}
        hint="Otherwise each secret becomes an empty variable, to be filled in Postman."
      >
        Include secrets
      </Checkbox>
      {withSecrets && (
        <Notice tone="warning">Anyone who can read the files can use these credentials.</Notice>
      )}
      {shownFailure && <FailureNotice failure={shownFailure} />}
      {preview && <Remarks title="Different in Postman" remarks={preview.remarks} />}
    </Dialog>
  );
}
