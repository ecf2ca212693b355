import { shortened } from '@shared/words';
import { useState } from 'react';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { useCloseDialog } from '../../../ui/dialogs';
import { Field } from '../../../ui/Field';
import { TextInput } from '../../../ui/inputs';
import { WithCancel } from '../../../ui/questions';

interface MissingValuesDialogProps {
  names: string[];
  onAnswer: (values: Map<string, string>) => void;
}

/** A server names what is missing, but only the user knows its value. */
export function MissingValuesDialog({ names, onAnswer }: MissingValuesDialogProps) {
  const close = useCloseDialog();
  const [values, setValues] = useState(new Map<string, string>());
  return (
    <Dialog
      title="Add what is missing"
      size="small"
      onSubmit={() => {
        onAnswer(values);
        close();
      }}
      footer={
        <WithCancel>
          <Button type="submit" variant="primary">
            Add and resend
          </Button>
        </WithCancel>
      }
    >
      {names.map((name) => (
        <Field key={name} label={shortened(name, 48)}>
          <TextInput
            mono
            placeholder="May be empty"
            value={values.get(name) ?? ''}
            onChange={(value) => setValues(new Map(values).set(name, value))}
          />
        </Field>
      ))}
    </Dialog>
  );
}
