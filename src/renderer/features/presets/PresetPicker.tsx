import { applyPreset, findPreset } from '@shared/presets';
import type { OAuth1Auth } from '@shared/request';
import { Field } from '../../ui/Field';
import { Select } from '../../ui/inputs';
import { useMessages } from '../request/issues';
import { DIALECT_OPTIONS, including, PRESET_OPTIONS } from './options';

interface Props {
  auth: OAuth1Auth;
  /** The request's URL, which a self-hosted provider's token endpoints are based on. */
  url: string;
  onChange: (auth: OAuth1Auth) => void;
}

/** The provider and dialect fields, for a `FieldGrid`. */
export function PresetPicker({ auth, url, onChange }: Props) {
  const messages = useMessages();
  const hints = findPreset(auth.preset)?.hints;
  return (
    <>
      <Field label="Provider" hint={hints?.preset}>
        <Select
          value={auth.preset}
          options={including(auth.preset, [{ value: '', label: 'Any' }, ...PRESET_OPTIONS])}
          onChange={(id) => onChange(applyPreset(auth, id, url))}
        />
      </Field>
      <Field label="Dialect" hint={hints?.dialect} {...messages('auth.dialect')}>
        <Select
          value={auth.dialect}
          options={including(auth.dialect, DIALECT_OPTIONS)}
          onChange={(dialect) => onChange({ ...auth, dialect })}
        />
      </Field>
    </>
  );
}
