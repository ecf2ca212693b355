import type { Failure } from '@shared/failure';
import type { SandboxChange } from '@shared/sandbox/config';
import { SECRET_REFERENCE } from '@shared/sandbox/defaults';
import { type ReactNode, useState } from 'react';
import { Button } from '../../../ui/Button';
import { CopyButton } from '../../../ui/CopyButton';
import { Dialog } from '../../../ui/Dialog';
import { useCloseDialog } from '../../../ui/dialogs';
import { Field, FieldGrid } from '../../../ui/Field';
import { Checkbox, TextInput } from '../../../ui/inputs';
import { FailureNotice } from '../../../ui/Notice';
import { WithCancel } from '../../../ui/questions';
import { SecretInput } from '../../../ui/SecretInput';
import { tryChanges } from '../store';

export const randomKey = () => crypto.randomUUID().replaceAll('-', '').slice(0, 24);

/** Only what was touched is saved, so that what the provider did to a token meanwhile stands. */
export function useEdits<Item extends object>(existing: Item | undefined, create: () => Item) {
  const [base] = useState(existing ?? create);
  const [edits, setEdits] = useState<Partial<Item>>(existing ? {} : base);
  const edit = (fields: Partial<Item>) => setEdits({ ...edits, ...fields });
  return { base, edits, draft: { ...base, ...edits }, edit };
}

export function EditDialog({
  title,
  change,
  children,
}: {
  title: string;
  change: SandboxChange;
  children: ReactNode;
}) {
  const close = useCloseDialog();
  const [failure, setFailure] = useState<Failure>();

  async function save() {
    const refusal = await tryChanges(change);
    if (refusal) setFailure(refusal);
    else close();
  }

  const footer = (
    <WithCancel>
      <Button type="submit" variant="primary">
        Save
      </Button>
    </WithCancel>
  );
  return (
    <Dialog title={title} footer={footer} onSubmit={save}>
      <FieldGrid>{children}</FieldGrid>
      {failure && <FailureNotice failure={failure} />}
    </Dialog>
  );
}

interface ValueFieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

export function SecretField({ label, value, onChange }: ValueFieldProps<string>) {
  const missing = value.startsWith(SECRET_REFERENCE);
  const warning = missing
    ? 'Secret storage is locked, or did not keep this. Unlock it or enter the secret again.'
    : undefined;
  return (
    <Field label={label} warning={warning}>
      <SecretInput value={missing ? '' : value} onChange={onChange} />
      {!missing && <CopyButton text={value} label="Copy the secret" />}
    </Field>
  );
}

export function KeyField({ label, value, onChange }: ValueFieldProps<string>) {
  return (
    <Field label={label}>
      <TextInput mono required value={value} onChange={onChange} />
      <CopyButton text={value} label="Copy the key" />
    </Field>
  );
}

/** An accessor secret may be empty, so having none takes a tick box. */
export function AccessorSecretField({ label, value, onChange }: ValueFieldProps<string | null>) {
  return (
    <>
      <Checkbox
        checked={value !== null}
        onChange={(has) => onChange(has ? randomKey() : null)}
        hint="For the two Accessor methods."
      >
        {label}
      </Checkbox>
      {value !== null && <SecretField label="Accessor secret" value={value} onChange={onChange} />}
    </>
  );
}
