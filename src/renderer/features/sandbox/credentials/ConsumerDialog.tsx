import type { Consumer } from '@shared/sandbox/config';
import { newConsumer } from '@shared/sandbox/defaults';
import { Field } from '../../../ui/Field';
import { TextArea } from '../../../ui/inputs';
import { AccessorSecretField, EditDialog, KeyField, randomKey, SecretField, useEdits } from './EditDialog';

export function ConsumerDialog({ consumer }: { consumer?: Consumer }) {
  const { base, edits, draft, edit } = useEdits(consumer, () =>
    newConsumer({ key: randomKey(), secret: randomKey() }),
  );
  return (
    <EditDialog
      title={consumer ? 'Edit consumer' : 'New consumer'}
      change={{ type: 'consumer', key: base.key, fields: edits }}
    >
      <KeyField label="Consumer key" value={draft.key} onChange={(key) => edit({ key })} />
      <SecretField label="Consumer secret" value={draft.secret} onChange={(secret) => edit({ secret })} />
      <AccessorSecretField
        label="Has an established accessor secret"
        value={draft.accessorSecret}
        onChange={(accessorSecret) => edit({ accessorSecret })}
      />
      <Field
        wide
        label="RSA public key or certificate"
        hint="For the RSA methods. Of a private key, only the public half is kept."
      >
        <TextArea
          rows={6}
          placeholder="-----BEGIN PUBLIC KEY-----"
          value={draft.publicKey}
          onChange={(publicKey) => edit({ publicKey })}
        />
      </Field>
    </EditDialog>
  );
}
