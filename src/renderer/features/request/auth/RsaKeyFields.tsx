import { soleVariable } from '@shared/variables';
import { Field } from '../../../ui/Field';
import { FileInput } from '../../../ui/FileInput';
import { TextArea } from '../../../ui/inputs';
import { RevealButton } from '../../../ui/RevealButton';
import { useSecretsRevealed } from '../../../ui/secrets';
import { withheldFieldProps } from '../../../ui/withheld';
import { useMessages } from '../issues';
import { AuthField, type OAuth1Form } from './AuthField';
import styles from './RsaKeyFields.module.css';

export function RsaKeyFields(form: OAuth1Form) {
  const { auth, update } = form;
  const messages = useMessages();
  const visible = useSecretsRevealed() || !auth.privateKey || soleVariable(auth.privateKey);
  const keyMessages = messages('auth.privateKey', 'auth.privateKeyFile');
  const usesFile = !auth.privateKey && auth.privateKeyFile !== '';
  return (
    <>
      <Field double label="Private key" {...(usesFile ? {} : keyMessages)}>
        <TextArea
          rows={auth.privateKey ? 2 : 1}
          className={visible ? undefined : styles.masked}
          placeholder="Paste a PEM key, or choose its file"
          {...withheldFieldProps({
            value: auth.privateKey,
            onChange: (privateKey) => update({ privateKey }),
          })}
        />
        <RevealButton />
      </Field>
      {!auth.privateKey && (
        <Field label="Key file" {...(usesFile ? keyMessages : {})}>
          <FileInput
            title="Choose the private key"
            value={auth.privateKeyFile}
            onChange={(privateKeyFile) => update({ privateKeyFile })}
          />
        </Field>
      )}
      <AuthField
        form={form}
        name="privateKeyPassphrase"
        label="Key passphrase"
        placeholder="If it is encrypted"
      />
    </>
  );
}
