import type { Result } from '@shared/failure';
import { CHECKS, type LogDetail, type LogLine } from '@shared/sandbox/log';
import { Stethoscope, Unlink } from 'lucide-react';
import { useEffect, useState } from 'react';
import { attempt, call } from '../../../lib/ipc';
import { Button } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { Muted } from '../../../ui/labels';
import { Section, Stack, WireText } from '../../../ui/layout';
import { FailureNotice, Notice, TONE_ICONS } from '../../../ui/Notice';
import { type TabItem, Tabs } from '../../../ui/Tabs';
import { diagnoseCaptured } from '../../diagnose/open';
import { StepList } from '../../steps/StepList';
import { type DetailTab, useSandbox } from '../store';
import styles from './log.module.css';

const TABS: TabItem<DetailTab>[] = [
  { value: 'checks', label: 'Checks' },
  { value: 'signature', label: 'Server’s signature' },
  { value: 'raw', label: 'Raw' },
];

export function LineDetail({ line }: { line: LogLine }) {
  const tab = useSandbox((store) => store.detailTab);
  const loaded = useDetail(line);
  const diagnose = line.problem && (
    <Button icon={Stethoscope} onClick={() => diagnoseLine(line)}>
      Diagnose
    </Button>
  );
  return (
    <Tabs
      label="Logged request"
      tabs={TABS}
      value={tab}
      onChange={(detailTab) => useSandbox.setState({ detailTab })}
      actions={diagnose}
    >
      {loaded?.result.ok === false && (
        <Stack padded>
          <FailureNotice failure={loaded.result.failure} />
        </Stack>
      )}
      {loaded?.result.ok && <Content tab={tab} line={loaded.line} detail={loaded.result.value} />}
    </Tabs>
  );
}

/** The last line stays, with its own detail, until the next has loaded; so a busy log does not flicker. */
function useDetail(line: LogLine) {
  const [loaded, setLoaded] = useState<{ line: LogLine; result: Result<LogDetail> }>();
  const isLoaded = loaded?.line.id === line.id;
  useEffect(() => {
    if (isLoaded) return;
    let wanted = true;
    void call('sandbox.logDetail', { id: line.id }).then((result) => wanted && setLoaded({ line, result }));
    return () => {
      wanted = false;
    };
  }, [line, isLoaded]);
  return loaded;
}

async function diagnoseLine({ id }: LogLine): Promise<void> {
  const captured = await attempt('sandbox.logCapture', { id });
  if (captured) diagnoseCaptured(captured);
}

function Content({ tab, line, detail }: { tab: DetailTab; line: LogLine; detail: LogDetail }) {
  if (tab === 'checks') return <Checks line={line} checks={detail.checks} />;
  if (tab === 'raw') return <Raw {...detail} />;
  if (detail.trace) return <StepList trace={detail.trace} />;
  return (
    <EmptyState icon={Unlink} title="No steps to show">
      This request has no signature, was not verified, or is too large to show.
    </EmptyState>
  );
}

function Checks({ line, checks }: { line: LogLine } & Pick<LogDetail, 'checks'>) {
  return (
    <Stack padded>
      {line.reason ? (
        <Notice tone="danger" title={line.problem ?? `Turned away with ${line.status}`}>
          {line.reason}
        </Notice>
      ) : (
        <Notice tone="success" title="Accepted" />
      )}
      <ul className={styles.checks} aria-label="Checks">
        {checks.map(({ id, passed }) => {
          const tone = passed ? 'success' : 'danger';
          const Icon = TONE_ICONS[tone];
          return (
            <li key={id} data-tone={tone}>
              <Icon aria-hidden />
              <span className={styles.verdict}>{passed ? 'Passed' : 'Failed'}</span> {CHECKS[id]}
            </li>
          );
        })}
      </ul>
      {line.problem && <Muted>Checking stops at the first failure.</Muted>}
    </Stack>
  );
}

function Raw({ request, response }: LogDetail) {
  return (
    <Stack padded>
      {request && (
        <Section title="Request">
          <WireText>{request.trimEnd()}</WireText>
        </Section>
      )}
      <Section title="Response">
        <WireText>{response.trimEnd()}</WireText>
      </Section>
    </Stack>
  );
}
