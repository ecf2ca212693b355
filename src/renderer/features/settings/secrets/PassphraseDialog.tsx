import { MIN_PASSPHRASE_LENGTH } from '@shared/secrets';
import { useState } from 'react';
import { call } from '../../../lib/ipc';
import { Field } from '../../../ui/Field';
import { TextInput } from '../../../ui/inputs';
import { PassphraseForm } from './PassphraseForm';

export function PassphraseDialog() {
  const [passphrase, setPassphrase] = useState('');
  const [repeated, setRepeated] = useState('');
  return (
    <PassphraseForm
      title="Set a passphrase"
      action="Encrypt my secrets"
      ready={passphrase.length >= MIN_PASSPHRASE_LENGTH && repeated === passphrase}
      submit={() => call('secrets.protect', { mode: 'passphrase', passphrase })}
    >
      <Field
        label="New passphrase"
        hint={`At least ${MIN_PASSPHRASE_LENGTH} characters. Without it, the secrets cannot be recovered.`}
      >
        <TextInput type="password" value={passphrase} onChange={setPassphrase} />
      </Field>
      <Field label="Repeat it" warning={passphrase.startsWith(repeated) ? undefined : 'The two differ.'}>
        <TextInput type="password" value={repeated} onChange={setRepeated} />
      </Field>
    </PassphraseForm>
  );
}
