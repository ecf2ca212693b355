import { DIGESTS, digestLabel, SIGNATURE_METHODS } from '@shared/signature-methods';
import { Field, FieldGrid } from '../../../ui/Field';
import { Select } from '../../../ui/inputs';
import { useMessages } from '../issues';
import { AuthField, type OAuth1Form } from './AuthField';

const CUSTOM = 'Custom…';
const BUILT_IN = SIGNATURE_METHODS.map(({ name }) => name);
const FAMILIES = [
  { value: 'hmac', label: 'HMAC' },
  { value: 'rsa', label: 'RSA (PKCS#1 v1.5)' },
] as const;

export const DIGEST_OPTIONS = DIGESTS.map((value) => ({ value, label: digestLabel(value) }));

export function MethodField({ auth, update }: OAuth1Form) {
  const messages = useMessages();
  const chosen = auth.customMethod ? CUSTOM : auth.signatureMethod;
  // An imported request may name a method that is neither built in nor defined yet.
  const names = [...new Set([...BUILT_IN, chosen, CUSTOM])];

  function choose(name: string) {
    if (name !== CUSTOM) return update({ signatureMethod: name, customMethod: null });
    const signatureMethod = BUILT_IN.includes(auth.signatureMethod) ? 'HMAC-SHA384' : auth.signatureMethod;
    update({ signatureMethod, customMethod: { family: 'hmac', digest: 'sha384' } });
  }

  return (
    <Field label="Signature method" {...(auth.customMethod ? {} : messages('auth.signatureMethod'))}>
      <Select
        options={names.map((name) => ({ value: name, label: name }))}
        value={chosen}
        onChange={choose}
      />
    </Field>
  );
}

export function CustomMethodFields(form: OAuth1Form) {
  const { customMethod } = form.auth;
  if (!customMethod) return null;
  return (
    <FieldGrid paired>
      <AuthField form={form} name="signatureMethod" label="Method name" />
      <Field label="Algorithm">
        <Select
          options={FAMILIES}
          value={customMethod.family}
          onChange={(family) => form.update({ customMethod: { ...customMethod, family } })}
        />
      </Field>
      <Field label="Digest">
        <Select
          options={DIGEST_OPTIONS}
          value={customMethod.digest}
          onChange={(digest) => form.update({ customMethod: { ...customMethod, digest } })}
        />
      </Field>
    </FieldGrid>
  );
}
