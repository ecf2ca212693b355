import { counted, shortened } from '@shared/words';
import { useMemo, useState } from 'react';
import { call } from '../../lib/ipc';
import { useReply } from '../../lib/useReply';
import { useSubmit } from '../../lib/useSubmit';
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
  const { busy, failure, submit } = useSubmit();
  const options = useMemo(() => ({ dir, withSecrets }), [dir, withSecrets]);
  const { reply, pending } = useReply('export.preview', options);
  const preview = reply?.ok ? reply.value : undefined;
  const shownFailure = reply?.ok === false ? reply.failure : failure;

  function report(files: string[]) {
    if (files.length === 0) return;
    close();
    toast({ message: `Exported ${counted(files.length, 'file')}.`, detail: files[0] });
  }

  return (
    <Dialog
      title={`Export ${shortened(name, 40)} to Postman`}
      onSubmit={() => submit(() => call('export.postman', options), report)}
      footer={
        <WithCancel>
          <Button type="submit" variant="primary" busy={pending || busy} disabled={!preview}>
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
