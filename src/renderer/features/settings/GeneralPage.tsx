import { LIMITS } from '@shared/limits';
import type { Settings } from '@shared/settings';
import { Button } from '../../ui/Button';
import { Field, FieldGrid } from '../../ui/Field';
import { Checkbox, Select } from '../../ui/inputs';
import { Section } from '../../ui/layout';
import { Segmented } from '../../ui/Tabs';
import { clearHistory } from '../history/actions';
import { ClockOffsets } from '../problems/ClockOffsets';

export interface PageProps {
  settings: Settings;
  onChange: (changes: Partial<Settings>) => void;
}

const THEMES = [
  { value: 'system', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

const HISTORY_LIMITS = [50, 200, LIMITS.historyEntries];

export function GeneralPage({ settings: { theme, history }, onChange }: PageProps) {
  const limits = [...new Set([...HISTORY_LIMITS, history.limit])].sort((a, b) => a - b);
  return (
    <>
      <Section title="Theme">
        <Segmented label="Theme" options={THEMES} value={theme} onChange={(theme) => onChange({ theme })} />
      </Section>
      <Section title="History">
        <Checkbox
          checked={history.enabled}
          onChange={(enabled) => onChange({ history: { ...history, enabled } })}
          hint="Secrets are taken out of each entry before it is written."
        >
          Record the requests that I send
        </Checkbox>
        <FieldGrid>
          <Field label="Keep" hint="Older ones go at the next send.">
            <Select
              options={limits.map((limit) => ({ value: String(limit), label: `The last ${limit}` }))}
              value={String(history.limit)}
              disabled={!history.enabled}
              onChange={(limit) => onChange({ history: { ...history, limit: Number(limit) } })}
            />
            <Button onClick={clearHistory}>Clear history…</Button>
          </Field>
        </FieldGrid>
      </Section>
      <ClockOffsets />
    </>
  );
}
