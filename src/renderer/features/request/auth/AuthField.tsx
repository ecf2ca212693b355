import { findPreset } from '@shared/presets';
import type { OAuth1Auth } from '@shared/request';
import { SECRET_AUTH_FIELDS } from '@shared/request-defaults';
import { Field } from '../../../ui/Field';
import { SecretInput } from '../../../ui/SecretInput';
import { VariableInput } from '../../../ui/VariableInput';
import { useMessages } from '../issues';

export interface OAuth1Form {
  auth: OAuth1Auth;
  update: (changes: Partial<OAuth1Auth>) => void;
}

type FreeTextField = {
  [Name in keyof OAuth1Auth]: string extends OAuth1Auth[Name] ? Name : never;
}[keyof OAuth1Auth];

interface AuthFieldProps {
  form: OAuth1Form;
  name: FreeTextField;
  label: string;
  placeholder?: string;
}

/** One text setting, masked if it is a secret, with its error, its warning or the provider's hint. */
export function AuthField({ form: { auth, update }, name, label, placeholder }: AuthFieldProps) {
  const messages = useMessages();
  const Input = SECRET_AUTH_FIELDS.some((secret) => secret === name) ? SecretInput : VariableInput;
  return (
    <Field label={label} {...messages(`auth.${name}`)} hint={findPreset(auth.preset)?.hints[name]}>
      <Input placeholder={placeholder} value={auth[name]} onChange={(value) => update({ [name]: value })} />
    </Field>
  );
}
