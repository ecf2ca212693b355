import { DIAGNOSE_EXAMPLES } from '@shared/diagnose-examples';
import type { SearchProgress } from '@shared/diagnosis';
import { counted } from '@shared/words';
import { Search, Stethoscope } from 'lucide-react';
import { formatMilliseconds } from '../../../lib/format';
import { Button } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { Muted } from '../../../ui/labels';
import { Pane, Stack } from '../../../ui/layout';
import { FailureNotice, Notice } from '../../../ui/Notice';
import { RevealButton } from '../../../ui/RevealButton';
import { diagnoseCaptured } from '../open';
import { cancelDiagnosis, type Outcome, runDiagnosis, useDiagnose } from '../store';
import { Report } from './Report';
import styles from './result.module.css';

export function ResultPane() {
  const outcome = useDiagnose((state) => state.outcome);
  const search = outcome.state === 'done' ? outcome.diagnosis.search : undefined;
  const effort =
    search && search.depth > 0 && `${candidates(search)} in ${formatMilliseconds(search.elapsedMs)}`;
  return (
    <Pane title="Diagnosis" status={<Muted>{effort}</Muted>} actions={search && <RevealButton />}>
      <Content outcome={outcome} />
    </Pane>
  );
}

function Content({ outcome }: { outcome: Outcome }) {
  const isStale = useDiagnose(({ form }) => outcome.state === 'done' && outcome.form !== form);
  switch (outcome.state) {
    case 'idle':
      return <Welcome />;
    case 'running':
      return <Searching progress={outcome.progress} />;
    case 'failed':
      return (
        <Stack padded>
          <FailureNotice failure={outcome.failure} />
        </Stack>
      );
    case 'done':
      return (
        <div className={styles.report}>
          {isStale && (
            <Notice tone="neutral" actions={<Button onClick={runDiagnosis}>Diagnose again</Button>}>
              The input has changed since this diagnosis.
            </Notice>
          )}
          <Report key={outcome.id} diagnosis={outcome.diagnosis} />
        </div>
      );
  }
}

function Welcome() {
  const examples = (
    <div className={styles.examples}>
      <Muted>Or try a worked example:</Muted>
      {DIAGNOSE_EXAMPLES.map(({ title, input }) => (
        <Button key={title} onClick={() => diagnoseCaptured(input)}>
          {title}
        </Button>
      ))}
    </div>
  );
  return (
    <EmptyState icon={Stethoscope} title="Why was it rejected?" actions={examples}>
      Paste a request that your code signed, and its secrets. Diagnose names the signer’s mistake, and proves
      it by reproducing the same wrong signature.
    </EmptyState>
  );
}

function Searching({ progress }: { progress: SearchProgress | null }) {
  const title = progress?.depth
    ? `Trying ${counted(progress.depth, 'mistake')} at a time`
    : 'Checking the signature';
  return (
    <EmptyState icon={Search} title={title} actions={<Button onClick={cancelDiagnosis}>Cancel</Button>}>
      <progress className={styles.progress} aria-label={title} />
      {progress && `${candidates(progress)} so far`}
    </EmptyState>
  );
}

const candidates = ({ tried }: SearchProgress) =>
  `${tried.toLocaleString()} ${tried === 1 ? 'candidate' : 'candidates'}`;
