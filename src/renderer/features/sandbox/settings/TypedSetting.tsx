import type { Failure } from '@shared/failure';
import type { SandboxSettings } from '@shared/sandbox/config';
import { useState } from 'react';
import { Field } from '../../../ui/Field';
import { TextArea, TextInput } from '../../../ui/inputs';
import { tryChanges } from '../store';

interface TypedSettingProps {
  label: string;
  hint?: string;
  multiline?: boolean;
  value: string | number;
  read: (text: string) => Partial<SandboxSettings>;
}

/** Applies on Enter or on leaving the field, so that clients never meet a half-typed value. */
export function TypedSetting({ label, hint, multiline, value, read }: TypedSettingProps) {
  const [typed, setTyped] = useState<string>();
  const [error, setError] = useState<Failure>();

  async function apply() {
    if (typed === undefined) return;
    const failure = await tryChanges({ type: 'settings', fields: read(typed) });
    setError(failure);
    if (!failure) setTyped((latest) => (latest === typed ? undefined : latest));
  }

  const input = { value: typed ?? String(value), onChange: setTyped, onBlur: apply };
  return (
    <Field label={label} hint={hint} error={error} wide={multiline}>
      {multiline ? (
        <TextArea rows={2} {...input} />
      ) : (
        <TextInput {...input} onKeyDown={({ key }) => key === 'Enter' && apply()} />
      )}
    </Field>
  );
}
