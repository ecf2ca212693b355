import { useState } from 'react';
import { call } from '../../../lib/ipc';
import { Field } from '../../../ui/Field';
import { TextInput } from '../../../ui/inputs';
import { PassphraseForm } from './PassphraseForm';

export default function UnlockDialog() {
  const [passphrase, setPassphrase] = useState('');
  return (
    <PassphraseForm
      title="Unlock your secrets"
      action="Unlock"
      ready={passphrase !== ''}
      submit={() => call('secrets.unlock', { passphrase })}
    >
      <Field label="Passphrase" hint="If it is lost, you can start afresh in Settings, under Secrets.">
        <TextInput type="password" value={passphrase} onChange={setPassphrase} />
      </Field>
    </PassphraseForm>
  );
}
