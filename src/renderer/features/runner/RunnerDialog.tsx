import { problemGuide } from '@shared/problem-guide';
import type { RunResult } from '@shared/run';
import { CircleCheck, CircleStop, CircleX, Play } from 'lucide-react';
import { useEffect, useState } from 'react';
import { formatMilliseconds } from '../../lib/format';
import { attempt } from '../../lib/ipc';
import { Button, Spinner } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { EmptyState } from '../../ui/EmptyState';
import { Checkbox } from '../../ui/inputs';
import { Badge, MethodLabel, Muted } from '../../ui/labels';
import { Stack } from '../../ui/layout';
import { FailureNotice } from '../../ui/Notice';
import { VirtualList } from '../../ui/VirtualList';
import { openRequest } from '../collections/actions';
import { findItem, type ItemRef, useCollection } from '../collections/store';
import { EnvironmentSelect } from '../environments/EnvironmentPicker';
import { showExchange } from '../request/sends';
import styles from './RunnerDialog.module.css';
import { cancelRun, type Run, startRun, useRun } from './store';

const ROW_HEIGHT = 34;

export function RunnerDialog({ dir, path }: ItemRef) {
  const close = useCloseDialog();
  const collection = useCollection(dir);
  const run = useRun((state) => (state.run?.dir === dir && state.run.path === path ? state.run : null));
  const [onlyFailures, setOnlyFailures] = useState(false);
  // Nothing is sent that the user cannot see.
  useEffect(() => () => void cancelRun(), []);
  if (!collection) return null;

  const failures = run?.results.filter(({ reason }) => reason) ?? [];
  const shown = onlyFailures ? failures : (run?.results ?? []);

  async function open(result: RunResult) {
    const tabId = await openRequest({ dir, path: result.path });
    if (!tabId) return;
    const exchange = await attempt('collections.runExchange', { path: result.path });
    if (exchange) showExchange(tabId, exchange);
    close();
  }

  return (
    <Dialog title={`Run “${(findItem({ dir, path }) ?? collection).name}”`} size="large" flush>
      <div className={styles.bar}>
        <Button
          variant={run?.isRunning ? 'secondary' : 'primary'}
          icon={run?.isRunning ? CircleStop : Play}
          onClick={() => (run?.isRunning ? cancelRun() : startRun({ dir, path }))}
        >
          {run?.isRunning ? 'Stop' : 'Run'}
        </Button>
        <EnvironmentSelect collection={collection} disabled={run?.isRunning} />
        <div className={styles.summary} role="status">
          {run && <Summary run={run} failed={failures.length} />}
        </div>
        <Checkbox checked={onlyFailures} onChange={setOnlyFailures}>
          Only failures
        </Checkbox>
      </div>
      <progress
        className={styles.progress}
        aria-label="Requests sent"
        max={run?.total || 1}
        value={run?.results.length ?? 0}
      />
      {run?.failure && (
        <Stack padded>
          <FailureNotice failure={run.failure} />
        </Stack>
      )}
      {shown.length > 0 && (
        <VirtualList
          items={shown}
          rowHeight={ROW_HEIGHT}
          activeIndex={run?.isRunning ? shown.length - 1 : -1}
        >
          {(result) => <ResultRow result={result} onOpen={() => open(result)} />}
        </VirtualList>
      )}
      {shown.length === 0 && Boolean(run?.results.length) && (
        <EmptyState icon={CircleCheck} title="No failures" />
      )}
      {!run && (
        <EmptyState icon={Play} title="Sends every saved request, in order">
          A request passes with a status below 400 and no problem report, or with the expected status set on
          its Settings tab.
        </EmptyState>
      )}
    </Dialog>
  );
}

function Summary({ run: { results, total, isRunning, failure }, failed }: { run: Run; failed: number }) {
  const done = results.length;
  if (total === 0) return !isRunning && !failure && <Muted>There are no requests here.</Muted>;
  return (
    <>
      <Badge tone={done > failed ? 'success' : 'neutral'}>{done - failed} passed</Badge>
      <Badge tone={failed > 0 ? 'danger' : 'neutral'}>{failed} failed</Badge>
      {isRunning && <Spinner />}
      {done < total && <Muted>{`${isRunning ? '' : 'Stopped after '}${done} of ${total}`}</Muted>}
    </>
  );
}

function Status({ status, passed }: { status: number; passed: boolean }) {
  if (passed && status >= 400) return <Badge>{status} as expected</Badge>;
  return <Badge tone={passed ? 'success' : 'danger'}>{status}</Badge>;
}

function ResultRow({ result, onOpen }: { result: RunResult; onOpen: () => void }) {
  const { name, folders, method, status, problem, failure, reason, milliseconds } = result;
  const Icon = reason ? CircleX : CircleCheck;
  return (
    <button
      type="button"
      className={styles.result}
      data-tone={reason ? 'danger' : 'success'}
      onClick={onOpen}
    >
      <Icon role="img" aria-label={reason ? 'Failed' : 'Passed'} />
      <MethodLabel method={method} />
      <span className={styles.name}>
        <Muted>{folders.map((folder) => `${folder} › `)}</Muted>
        {name}
      </span>
      <span>{status !== null && <Status status={status} passed={!reason} />}</span>
      <Muted>{status !== null && formatMilliseconds(milliseconds)}</Muted>
      {reason && (
        <span className={styles.reason}>
          <strong>{reason}</strong> {failure?.hint ?? (problem && problemGuide(problem.code).meaning)}
        </span>
      )}
    </button>
  );
}
