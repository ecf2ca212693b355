import type { LogLine } from '@shared/sandbox/log';
import { counted } from '@shared/words';
import { ArrowUpToLine, Eraser } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { formatTime } from '../../../lib/format';
import { attempt } from '../../../lib/ipc';
import { rowAfterKey } from '../../../lib/list-keys';
import { Button, IconButton } from '../../../ui/Button';
import { MethodLabel, Muted, StatusBadge } from '../../../ui/labels';
import { Pane } from '../../../ui/layout';
import { Split } from '../../../ui/Split';
import { VirtualList } from '../../../ui/VirtualList';
import { useSandbox } from '../store';
import { EmptyLog } from './EmptyLog';
import { LineDetail } from './LineDetail';
import styles from './log.module.css';

export function LogPane({ origin, lines }: { origin: string; lines: LogLine[] }) {
  const selectedId = useSandbox((store) => store.selectedId);
  const index = Math.max(
    0,
    lines.findIndex(({ id }) => id === selectedId),
  );
  const selected = lines[index];
  if (!selected) {
    return (
      <Pane title="Log">
        <EmptyLog origin={origin} />
      </Pane>
    );
  }
  const follow = selectedId !== null && (
    <Button variant="ghost" icon={ArrowUpToLine} onClick={() => useSandbox.setState({ selectedId: null })}>
      Follow the newest
    </Button>
  );
  const clear = (
    <IconButton icon={Eraser} label="Clear the log" onClick={() => attempt('sandbox.clearLog', undefined)} />
  );
  return (
    <Split
      id="sandbox-log"
      orientation="vertical"
      size="34%"
      min={[120, 200]}
      first={
        <Pane
          title="Log"
          status={<Muted>{counted(lines.length, 'request')}</Muted>}
          actions={
            <>
              {follow}
              {clear}
            </>
          }
        >
          <Lines lines={lines} selectedIndex={index} />
        </Pane>
      }
      second={<LineDetail line={selected} />}
    />
  );
}

const rowId = (line: LogLine | undefined) => line && `sandbox-log-${line.id}`;

function Lines({ lines, selectedIndex }: { lines: LogLine[]; selectedIndex: number }) {
  const select = (line: LogLine) => useSandbox.setState({ selectedId: line.id });

  function move(event: KeyboardEvent) {
    const target = rowAfterKey(event.key, lines, selectedIndex);
    if (!target) return;
    event.preventDefault();
    select(target);
  }

  return (
    <VirtualList
      role="listbox"
      aria-label="Requests received"
      aria-activedescendant={rowId(lines[selectedIndex])}
      className={styles.lines}
      tabIndex={0}
      onKeyDown={move}
      items={lines}
      itemKey={({ id }) => id}
      rowHeight={28}
      activeIndex={selectedIndex}
    >
      {(line, index) => (
        <div
          id={rowId(line)}
          role="option"
          tabIndex={-1}
          aria-selected={index === selectedIndex}
          className={styles.line}
          onFocus={({ currentTarget }) => {
            select(line);
            // The list keeps the focus, because a row is removed once it scrolls out of sight.
            currentTarget.closest<HTMLElement>('[role=listbox]')?.focus();
          }}
        >
          <Muted>{formatTime(line.at)}</Muted>
          <StatusBadge status={line.status} />
          <MethodLabel method={line.method} />
          <code className={styles.target}>{line.target || line.reason}</code>
          {line.problem && <code className={styles.problem}>{line.problem}</code>}
        </div>
      )}
    </VirtualList>
  );
}
