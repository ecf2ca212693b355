import { type Diagnosis, LOGGED_TITLES, type LoggedBaseString } from '@shared/diagnosis';
import { CircleAlert, CircleCheck, CircleHelp, SearchCheck } from 'lucide-react';
import { useState } from 'react';
import { Muted } from '../../../ui/labels';
import { Disclosure, Section } from '../../../ui/layout';
import { Prose } from '../../../ui/Prose';
import { Segmented } from '../../../ui/Tabs';
import { BaseStringComparisonView } from '../../problems/BaseStringComparisonView';
import { Checks } from './Checks';
import { Findings } from './Findings';
import styles from './result.module.css';
import { Sentences } from './Sentences';
import { BaseString, KeyAndSignature } from './Values';

const VERDICTS = {
  valid: { label: 'Valid', tone: 'success', Icon: CircleCheck },
  disputed: { label: 'Valid, but refused', tone: 'warning', Icon: CircleAlert },
  explained: { label: 'Explained', tone: 'info', Icon: SearchCheck },
  unexplained: { label: 'Unexplained', tone: 'warning', Icon: CircleHelp },
};

export function Report({ diagnosis }: { diagnosis: Diagnosis }) {
  const { verdict, headline, summary, notes, expected, explanations, logged, ruledOut, nextSteps } =
    diagnosis;
  const { label, tone, Icon } = VERDICTS[diagnosis.disputed ? 'disputed' : verdict];
  const [chosen, tiePicker] = useTie(explanations.length);
  const explanation = explanations[chosen];
  const baseStringDiffers = explanation && explanation.baseString !== expected.baseString;

  return (
    <>
      <div role="status" className={styles.verdict} data-tone={tone}>
        <Icon aria-hidden />
        <div>
          <span className={styles.eyebrow}>{label}</span>
          <h3>{headline}</h3>
          <p>{summary}</p>
        </div>
      </div>
      {notes.length > 0 && (
        <div className={styles.notes}>
          <Sentences items={notes} />
        </div>
      )}
      {tiePicker}
      {explanation && <Findings findings={explanation.mistakes} withFix />}
      {baseStringDiffers && (
        <Section title="Base string, lined up by parameter">
          <BaseStringComparisonView comparison={explanation.comparison} tableOnly />
        </Section>
      )}
      <Listing title="What would settle it" items={nextSteps} />
      <Listing title="Ruled out" items={ruledOut} />
      {logged.map((log) => (
        <Logged key={log.baseString} log={log} isShownAbove={log.baseString === explanation?.baseString} />
      ))}
      {!explanation && <Checks checks={diagnosis.checks} />}
      <Section title="Key and signature">
        <KeyAndSignature diagnosis={diagnosis} explanation={explanation} />
        <Disclosure title="Whole base strings" open={verdict === 'unexplained'}>
          {baseStringDiffers && <BaseString label="The signer’s base string" text={explanation.baseString} />}
          <BaseString label="The right base string" text={expected.baseString} />
        </Disclosure>
      </Section>
      {explanation && <Checks checks={diagnosis.checks} />}
    </>
  );
}

function Listing({ title, items }: { title: string; items: readonly string[] }) {
  if (items.length === 0) return null;
  return (
    <Section title={title}>
      <Sentences items={items} />
    </Section>
  );
}

function Logged({ log, isShownAbove }: { log: LoggedBaseString; isShownAbove: boolean }) {
  const { side, summary, departures, comparison } = log;
  const [chosen, tiePicker] = useTie(departures.length);
  const findings = departures[chosen];
  return (
    <Section title={LOGGED_TITLES[side]}>
      <p>
        <Prose text={summary} />
      </p>
      {tiePicker}
      {findings && <Findings findings={findings} />}
      {comparison.differences.length > 0 && !isShownAbove && (
        <BaseStringComparisonView comparison={comparison} tableOnly={Boolean(findings)} />
      )}
    </Section>
  );
}

/** Which of several equally good accounts is showing, and the switch between them. */
function useTie(count: number) {
  const [chosen, setChosen] = useState(0);
  const options = Array.from({ length: count }, (_, index) => ({
    value: String(index),
    label: String(index + 1),
  }));
  const picker = count > 1 && (
    <div className={styles.ties}>
      <Muted>A tie. Show explanation</Muted>
      <Segmented
        label="Explanation"
        options={options}
        value={String(chosen)}
        onChange={(value) => setChosen(Number(value))}
      />
    </div>
  );
  return [chosen, picker] as const;
}
