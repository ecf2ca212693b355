import type { SandboxSettings } from '@shared/sandbox/config';
import { DIGESTS, digestLabel, SIGNATURE_METHODS } from '@shared/signature-methods';
import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button, IconButton } from '../../../ui/Button';
import { openDialog } from '../../../ui/dialogs';
import { Field } from '../../../ui/Field';
import { Checkbox, Select, TextInput } from '../../../ui/inputs';
import { Muted } from '../../../ui/labels';
import { Inline } from '../../../ui/layout';
import { EditDialog } from '../credentials/EditDialog';
import { setSettings } from '../store';
import styles from './settings.module.css';

type CustomMethod = SandboxSettings['customMethods'][number];

const DEFINITIONS = (['hmac', 'rsa'] as const).flatMap((family) =>
  DIGESTS.map((digest) => ({
    family,
    digest,
    value: `${family}-${digest}`,
    label: describe({ family, digest }),
  })),
);

function describe({ family, digest }: Omit<CustomMethod, 'name'>): string {
  return `${family.toUpperCase()} with ${digestLabel(digest)}`;
}

export function MethodSettings({ signatureMethods, customMethods }: SandboxSettings) {
  function accept(name: string, accepted: boolean) {
    const others = signatureMethods.filter((each) => each !== name);
    setSettings({ signatureMethods: accepted ? [...others, name] : others });
  }
  return (
    <>
      <div className={styles.methods}>
        {SIGNATURE_METHODS.map(({ name }) => (
          <Checkbox
            key={name}
            checked={signatureMethods.includes(name)}
            onChange={(accepted) => accept(name, accepted)}
          >
            {name}
          </Checkbox>
        ))}
      </div>
      {customMethods.map((method) => (
        <div key={method.name} className={styles.custom}>
          <span>
            {method.name} <Muted>{describe(method)}</Muted>
          </span>
          <IconButton
            icon={Trash2}
            label={`Delete ${method.name}`}
            onClick={() => setSettings({ customMethods: customMethods.filter((each) => each !== method) })}
          />
        </div>
      ))}
      <Inline>
        <Button icon={Plus} onClick={() => openDialog(<CustomMethodDialog existing={customMethods} />)}>
          Add custom method
        </Button>
      </Inline>
    </>
  );
}

function CustomMethodDialog({ existing }: { existing: CustomMethod[] }) {
  const [method, setMethod] = useState<CustomMethod>({ name: '', family: 'hmac', digest: 'sha384' });

  function define(value: string) {
    const { family, digest } = DEFINITIONS.find((definition) => definition.value === value) ?? method;
    setMethod({ ...method, family, digest });
  }

  return (
    <EditDialog
      title="Custom signature method"
      change={{ type: 'settings', fields: { customMethods: [...existing, method] } }}
    >
      <Field label="Name" hint="As sent in oauth_signature_method.">
        <TextInput
          mono
          required
          placeholder="HMAC-SHA384"
          value={method.name}
          onChange={(name) => setMethod({ ...method, name })}
        />
      </Field>
      <Field label="Algorithm">
        <Select options={DEFINITIONS} value={`${method.family}-${method.digest}`} onChange={define} />
      </Field>
    </EditDialog>
  );
}
