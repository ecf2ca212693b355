import type { SandboxConfig, Token } from '@shared/sandbox/config';
import { newToken } from '@shared/sandbox/defaults';
import { Field } from '../../../ui/Field';
import { type Option, Select, TextInput } from '../../../ui/inputs';
import { AccessorSecretField, EditDialog, KeyField, randomKey, SecretField, useEdits } from './EditDialog';

const KINDS: Option<Token['kind']>[] = [
  { value: 'access', label: 'Access token' },
  { value: 'request', label: 'Request token' },
];

export function TokenDialog({ config, token }: { config: SandboxConfig; token?: Token }) {
  const consumers = config.consumers.map(({ key }) => ({ value: key, label: key }));
  const { base, edits, draft, edit } = useEdits(token, () =>
    newToken({ key: randomKey(), secret: randomKey(), consumerKey: consumers[0]?.value ?? '' }),
  );
  return (
    <EditDialog
      title={token ? 'Edit token' : 'New token'}
      change={{ type: 'token', key: base.key, fields: edits }}
    >
      <KeyField label="Token" value={draft.key} onChange={(key) => edit({ key })} />
      <SecretField label="Token secret" value={draft.secret} onChange={(secret) => edit({ secret })} />
      <Field label="Consumer">
        <Select
          options={consumers}
          value={draft.consumerKey}
          onChange={(consumerKey) => edit({ consumerKey })}
        />
      </Field>
      <Field label="Kind">
        <Select options={KINDS} value={draft.kind} onChange={(kind) => edit({ kind })} />
      </Field>
      <Field label="Callback" hint="A URL, or oob.">
        <TextInput mono value={draft.callback} onChange={(callback) => edit({ callback })} />
      </Field>
      {draft.kind === 'access' ? (
        <SecretField
          label="Session handle"
          value={draft.sessionHandle}
          onChange={(sessionHandle) => edit({ sessionHandle })}
        />
      ) : (
        <Field label="Verifier">
          <TextInput mono value={draft.verifier} onChange={(verifier) => edit({ verifier })} />
        </Field>
      )}
      <AccessorSecretField
        label="Has a variable accessor secret"
        value={draft.accessorSecret}
        onChange={(accessorSecret) => edit({ accessorSecret })}
      />
    </EditDialog>
  );
}
