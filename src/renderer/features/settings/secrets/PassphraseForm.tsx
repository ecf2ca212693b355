import type { Result } from '@shared/failure';
import type { ReactNode } from 'react';
import { useSubmit } from '../../../lib/useSubmit';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { useCloseDialog } from '../../../ui/dialogs';
import { FailureNotice } from '../../../ui/Notice';
import { WithCancel } from '../../../ui/questions';

interface Props {
  title: string;
  action: string;
  ready: boolean;
  submit: () => Promise<Result<void>>;
  children: ReactNode;
}

/** A dialog that stays open while a passphrase is stretched, and when it is refused. */
export function PassphraseForm({ title, action, ready, submit, children }: Props) {
  const close = useCloseDialog();
  const { busy, failure, submit: run } = useSubmit();

  const footer = (
    <WithCancel>
      <Button type="submit" variant="primary" busy={busy} disabled={!ready}>
        {action}
      </Button>
    </WithCancel>
  );
  return (
    <Dialog title={title} size="small" onSubmit={() => run(submit, close)} footer={footer}>
      {children}
      {failure && <FailureNotice failure={failure} />}
    </Dialog>
  );
}
