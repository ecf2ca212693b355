import type { OAuth1Auth } from '@shared/request';
import { chosenSignatureMethod } from '@shared/signature-methods';
import { Field, FieldGrid } from '../../../ui/Field';
import { Select } from '../../../ui/inputs';
import { PresetPicker } from '../../presets/PresetPicker';
import { useMessages } from '../issues';
import { AuthField, type OAuth1Form } from './AuthField';
import { CustomMethodFields, MethodField } from './MethodFields';
import { MoreParameters, needsRealm } from './MoreParameters';
import { RsaKeyFields } from './RsaKeyFields';

interface OAuth1FieldsProps {
  auth: OAuth1Auth;
  url: string;
  onChange: (auth: OAuth1Auth) => void;
}

const PLACEMENTS = [
  { value: 'header', label: 'Authorization header' },
  { value: 'query', label: 'Query string' },
  { value: 'body', label: 'Form body' },
] as const;

export function OAuth1Fields({ auth, url, onChange }: OAuth1FieldsProps) {
  const messages = useMessages();
  const form: OAuth1Form = { auth, update: (changes) => onChange({ ...auth, ...changes }) };
  const method = chosenSignatureMethod(auth);
  const rsa = method?.family === 'rsa';
  return (
    <>
      <FieldGrid paired>
        <PresetPicker auth={auth} url={url} onChange={onChange} />
        <MethodField {...form} />
        <Field label="Send OAuth parameters in" {...messages('auth.placement')}>
          <Select
            options={PLACEMENTS}
            value={auth.placement}
            onChange={(placement) => form.update({ placement })}
          />
        </Field>
      </FieldGrid>
      <CustomMethodFields {...form} />
      <FieldGrid paired>
        <AuthField form={form} name="consumerKey" label="Consumer key" />
        {!rsa && <AuthField form={form} name="consumerSecret" label="Consumer secret" />}
        <AuthField form={form} name="token" label="Token" placeholder="None: consumer only" />
        {!rsa && <AuthField form={form} name="tokenSecret" label="Token secret" />}
        {rsa && <RsaKeyFields {...form} />}
        {needsRealm(auth) && <AuthField form={form} name="realm" label="Realm" />}
        {method?.accessor && (
          <AuthField form={form} name="accessorSecret" label="Accessor secret" placeholder="May be empty" />
        )}
      </FieldGrid>
      <MoreParameters {...form} />
    </>
  );
}
