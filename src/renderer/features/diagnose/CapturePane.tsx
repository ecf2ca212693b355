import { DIAGNOSE_EXAMPLES } from '@shared/diagnose-examples';
import { PRESETS } from '@shared/presets';
import { ChevronDown, Eraser, Stethoscope } from 'lucide-react';
import { Button, IconButton } from '../../ui/Button';
import { Field, FieldGrid } from '../../ui/Field';
import { Select, TextArea, type ValueProps } from '../../ui/inputs';
import { Keys, Muted } from '../../ui/labels';
import { Disclosure, Pane, Stack } from '../../ui/layout';
import { Menu } from '../../ui/Menu';
import { SecretInput } from '../../ui/SecretInput';
import { DIALECT_OPTIONS, including } from '../presets/options';
import styles from './CapturePane.module.css';
import { diagnoseCaptured } from './open';
import { SavedCredentialsMenu } from './SavedCredentialsMenu';
import { clearDiagnosis, type DiagnoseForm, editForm, runDiagnosis, useDiagnose } from './store';

const PLACEHOLDER = `GET /api/orders?page=1 HTTP/1.1
Host: shop.example
Authorization: OAuth oauth_consumer_key="…"`;

/** A provider that follows the RFC has no dialect of its own, but has other demands to check. */
const RULE_OPTIONS = [
  ...DIALECT_OPTIONS,
  ...PRESETS.filter(({ settings }) => !settings.dialect).map(({ id, title }) => ({
    value: id,
    label: title,
  })),
];

const EXAMPLE_ITEMS = DIAGNOSE_EXAMPLES.map(({ title, input }) => ({
  label: title,
  onSelect: () => diagnoseCaptured(input),
}));

export function CapturePane() {
  const form = useDiagnose((state) => state.form);
  const blamed = useDiagnose(({ outcome }) =>
    outcome.state === 'failed' ? outcome.failure.field : undefined,
  );
  const running = useDiagnose(({ outcome }) => outcome.state === 'running');
  const bind = (name: keyof DiagnoseForm) => ({
    value: form[name],
    onChange: (value: string) => editForm({ [name]: value }),
    'aria-invalid': blamed === name,
  });
  const usesRsa = /oauth_signature_method\W{1,4}RSA/i.test(form.request) || blamed === 'publicKey';
  const usesAccessor = /-Accessor/i.test(form.request);

  return (
    <Pane
      title="Rejected request"
      actions={
        <>
          <Menu items={EXAMPLE_ITEMS}>
            <Button variant="ghost">
              Examples <ChevronDown aria-hidden />
            </Button>
          </Menu>
          <IconButton icon={Eraser} label="Clear everything" onClick={clearDiagnosis} />
        </>
      }
      footer={
        <>
          <Button variant="primary" icon={Stethoscope} busy={running} onClick={runDiagnosis}>
            Diagnose
          </Button>
          <Keys shortcut="Mod+Enter" />
          <span className={styles.promise}>
            <Muted>Never sent or saved</Muted>
          </span>
        </>
      }
    >
      <Stack padded>
        <Field
          label="Request"
          hint="Raw HTTP, cURL, HAR, a signed URL, or a URL and its Authorization header."
        >
          <TextArea
            autoFocus={!form.request}
            className={styles.request}
            placeholder={PLACEHOLDER}
            {...bind('request')}
          />
        </Field>
        {usesRsa ? (
          <Field label="Public key or certificate">
            <TextArea rows={4} placeholder="-----BEGIN PUBLIC KEY-----" {...bind('publicKey')} />
          </Field>
        ) : (
          <FieldGrid>
            <Field label={usesAccessor ? 'Accessor secret' : 'Consumer secret'}>
              <SecretInput {...bind(usesAccessor ? 'accessorSecret' : 'consumerSecret')} />
            </Field>
            <Field label="Token secret">
              <SecretInput placeholder="If there is a token" {...bind('tokenSecret')} />
            </Field>
          </FieldGrid>
        )}
        <SavedCredentialsMenu />
        <Field label="Judge by">
          <Select options={including(form.dialect, RULE_OPTIONS)} {...bind('dialect')} />
        </Field>
        <OptionalText
          label="The server’s response"
          placeholder="Raw HTTP, or only the body"
          {...bind('response')}
        />
        <OptionalText
          label="A logged base string"
          placeholder="From the signer or the server: GET&https%3A%2F%2F…"
          {...bind('baseString')}
        />
      </Stack>
    </Pane>
  );
}

function OptionalText({ label, ...input }: ValueProps<'textarea'> & { label: string }) {
  return (
    <Disclosure title={label} summary={input.value ? 'Given' : 'Optional'} open={input.value !== ''}>
      <TextArea rows={5} aria-label={label} {...input} />
    </Disclosure>
  );
}
