import { Button } from '../../ui/Button';
import { useCloseDialog } from '../../ui/dialogs';
import { Muted } from '../../ui/labels';

export function DraftFooter({ isDirty, onDiscard }: { isDirty: boolean; onDiscard: () => void }) {
  const close = useCloseDialog();
  return (
    <>
      {isDirty && <Muted>Not saved yet</Muted>}
      <Button
        onClick={() => {
          onDiscard();
          close();
        }}
      >
        Cancel
      </Button>
      <Button type="submit" variant="primary">
        Save
      </Button>
    </>
  );
}
