import type { SandboxSettings } from '@shared/sandbox/config';
import { splitList } from '@shared/sandbox/defaults';
import { Button } from '../../../ui/Button';
import { Field } from '../../../ui/Field';
import { Checkbox, type Option, Select } from '../../../ui/inputs';
import { Inline, Section, Stack } from '../../../ui/layout';
import { askChoice } from '../../../ui/questions';
import { DIALECT_OPTIONS } from '../../presets/options';
import { makeChanges, setSettings } from '../store';
import { MethodSettings } from './MethodSettings';
import styles from './settings.module.css';
import { TypedSetting } from './TypedSetting';

type NameOf<Value> = {
  [Name in keyof SandboxSettings]: SandboxSettings[Name] extends Value ? Name : never;
}[keyof SandboxSettings];

const REPORT_FORM_OPTIONS: Option<SandboxSettings['reportForm']>[] = [
  { value: 'both', label: 'Header and body' },
  { value: 'header', label: 'Header only' },
  { value: 'body', label: 'Form body only' },
  { value: 'xml', label: 'XML body' },
  { value: '2007', label: '2007 draft (numbers)' },
];

export function SettingsPanel({ settings }: { settings: SandboxSettings }) {
  const text = (name: NameOf<string>) => ({
    value: settings[name],
    read: (typed: string) => ({ [name]: typed }),
  });
  const seconds = (name: NameOf<number>) => ({
    value: settings[name],
    read: (typed: string) => ({ [name]: Number(typed) }),
  });
  const names = (name: NameOf<string[]>) => ({
    value: settings[name].join(', '),
    read: (typed: string) => ({ [name]: splitList(typed) }),
  });
  const tick = (name: NameOf<boolean>) => ({
    checked: settings[name],
    onChange: (checked: boolean) => setSettings({ [name]: checked }),
  });

  return (
    <Stack padded className={styles.sections}>
      <Section title="Signature methods">
        <MethodSettings {...settings} />
      </Section>
      <Section title="Verifying">
        <Field label="Dialect" hint="Verify by a provider’s own rules, quirks included.">
          <Select<string>
            options={DIALECT_OPTIONS}
            value={settings.dialect}
            onChange={(dialect) => setSettings({ dialect })}
          />
        </Field>
        <div className={styles.pairs}>
          <TypedSetting label="Timestamp window" hint="Seconds, either way." {...seconds('windowSeconds')} />
          <TypedSetting
            label="Clock skew"
            hint="Seconds; may be negative."
            {...seconds('clockSkewSeconds')}
          />
          <TypedSetting label="Lowest version" {...text('minVersion')} />
          <TypedSetting label="Highest version" {...text('maxVersion')} />
          <TypedSetting
            label="Required under /api/"
            hint="Names, with commas."
            {...names('requiredParameters')}
          />
          <TypedSetting
            label="Rejected under /api/"
            hint="Names, with commas."
            {...names('rejectedParameters')}
          />
        </div>
        <Checkbox {...tick('strictNonces')}>Refuse a repeated nonce even under a new timestamp</Checkbox>
        <Checkbox {...tick('requireBodyHash')}>Require a body hash with any body but a form</Checkbox>
        <Checkbox {...tick('accessorSecrets')}>Support accessor secrets</Checkbox>
      </Section>
      <Section title="Issuing tokens">
        <TypedSetting
          label="Lifetime of new access tokens"
          hint="Seconds; 0 is for ever."
          {...seconds('tokenLifetimeSeconds')}
        />
        <Checkbox {...tick('sessionHandles')}>Renew tokens by session handle</Checkbox>
        <Checkbox {...tick('autoApprove')}>Allow access without asking</Checkbox>
        <Checkbox {...tick('refuseUser')}>Let no user authorize</Checkbox>
      </Section>
      <Section title="Reporting problems">
        <div className={styles.pairs}>
          <Field label="Report form">
            <Select
              options={REPORT_FORM_OPTIONS}
              value={settings.reportForm}
              onChange={(reportForm) => setSettings({ reportForm })}
            />
          </Field>
          <TypedSetting label="Realm" {...text('realm')} />
          <TypedSetting
            multiline
            label="Advice"
            hint="Sent in place of the sandbox’s own words."
            {...text('advice')}
          />
        </div>
      </Section>
      <Inline>
        <Button onClick={reset}>Reset the sandbox…</Button>
      </Inline>
    </Stack>
  );
}

async function reset(): Promise<void> {
  const answer = await askChoice({
    title: 'Reset the sandbox?',
    message:
      'Its settings go back to the defaults, and every consumer and token but the default ones is deleted.',
    answers: [{ value: 'reset', label: 'Reset', danger: true }],
  });
  if (answer) await makeChanges({ type: 'reset' });
}
