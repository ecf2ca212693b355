import type { Difference, HistoryComparison, HistorySummary } from '@shared/history';
import { counted, listed } from '@shared/words';
import { Dialog } from '../../ui/Dialog';
import { Badge } from '../../ui/labels';
import { Disclosure, Section, Stack } from '../../ui/layout';
import { Notice } from '../../ui/Notice';
import { BaseStringComparisonView } from '../problems/BaseStringComparisonView';
import styles from './CompareDialog.module.css';
import { DifferenceTable } from './DifferenceTable';
import { EntrySummary } from './EntrySummary';

const MOST_FINDINGS = 8;

export default function CompareDialog({ comparison }: { comparison: HistoryComparison }) {
  const { left, right, findings, unchecked, baseStrings, request, response } = comparison;
  return (
    <Dialog title="Compare two requests" size="large">
      <div className={styles.sides}>
        <Side name="A" entry={left} />
        <Side name="B" entry={right} />
      </div>
      <Section title="What differs">
        {findings.length > 0 && (
          <ul className={styles.findings}>
            {findings.slice(0, MOST_FINDINGS).map((finding) => (
              <li key={finding}>{finding}</li>
            ))}
            {findings.length > MOST_FINDINGS && <li>And {findings.length - MOST_FINDINGS} more, below.</li>}
          </ul>
        )}
        {findings.length + unchecked.length === 0 && (
          <Notice tone="neutral" title="Nothing but the nonce, the timestamp and the signature.">
            If the answers differ, something changed on the server: a token expired or was revoked, a limit
            was reached, or its clock moved.
          </Notice>
        )}
        {unchecked.length > 0 && (
          <Notice tone="warning" title={`The ${listed(unchecked)} could not be compared.`}>
            The secrets are locked, or were kept only until the app quit.
          </Notice>
        )}
      </Section>
      <Stack>
        <Differences title="Requests" differences={request} open />
        <Differences title="Responses" differences={response} />
        {baseStrings && (
          <Disclosure title="Signature base strings" summary="side by side">
            <BaseStringComparisonView comparison={baseStrings} tableOnly />
          </Disclosure>
        )}
      </Stack>
    </Dialog>
  );
}

function Side({ name, entry }: { name: string; entry: HistorySummary }) {
  return (
    <div>
      <Badge tone="info">{name}</Badge>
      <EntrySummary entry={entry} />
    </div>
  );
}

interface DifferencesProps {
  title: string;
  differences: Difference[];
  open?: boolean;
}

function Differences({ title, differences, open }: DifferencesProps) {
  if (differences.length === 0) return null;
  return (
    <Disclosure title={title} summary={counted(differences.length, 'difference')} open={open}>
      <DifferenceTable label={title} differences={differences} />
    </Disclosure>
  );
}
