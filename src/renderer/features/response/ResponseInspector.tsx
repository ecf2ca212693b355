import type { Exchange, ResponseView } from '@shared/exchange';
import type { Place } from '@shared/problem';
import { shortened } from '@shared/words';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { formatBytes, formatMilliseconds } from '../../lib/format';
import { Badge, Muted, StatusBadge } from '../../ui/labels';
import { Pane, Stack } from '../../ui/layout';
import { FailureNotice, Notice } from '../../ui/Notice';
import { ProblemCard } from '../problems/ProblemCard';
import { HopDetails, type Section } from './HopDetails';
import { HopList } from './HopList';
import styles from './ResponseInspector.module.css';

interface ResponseInspectorProps {
  exchange: Exchange;
  /** The tab that sent it, which lets a problem offer its remedy. */
  tabId?: string;
  /** Sends it again, when no tab did. */
  onRetry?: () => void;
  /** Stands in for the status while a newer send is under way. */
  progress?: ReactNode;
  actions?: ReactNode;
}

/** What the user has picked out of one exchange. It lapses with the next. */
interface Focus {
  exchangeId: string;
  hopIndex: number;
  place?: Place;
}

/** A pane that shows all that came of one send. It fills its column. */
export function ResponseInspector({ exchange, tabId, onRetry, progress, actions }: ResponseInspectorProps) {
  const { id: exchangeId, hops, failure, problem } = exchange;
  const [section, setSection] = useState<Section>('body');
  const [chosen, setChosen] = useState<Focus>();
  const findings = useRef<HTMLDivElement>(null);
  const details = useRef<HTMLDivElement>(null);
  const lastIndex = hops.length - 1;
  const { hopIndex, place } =
    chosen?.exchangeId === exchangeId ? chosen : { hopIndex: lastIndex, place: undefined };
  const hop = hops[hopIndex];
  const last = hops[lastIndex]?.response;
  // A note on a redirect, such as that credentials were withheld, often explains the last answer.
  const notes = new Set(hops.flatMap(({ response }) => response?.notes ?? []));

  // The pane may still be scrolled to the details of the answer before.
  useEffect(() => {
    if (problem || failure) findings.current?.scrollIntoView();
  }, [problem, failure]);

  function locate(target: Place) {
    setChosen({ exchangeId, hopIndex: lastIndex, place: target });
    setSection(target.in === 'header' ? 'headers' : 'body');
    details.current?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <Pane title="Response" status={progress || <Summary exchange={exchange} />} actions={actions}>
      <Stack ref={findings} padded className={styles.findings}>
        {failure && <FailureNotice failure={failure} />}
        {(problem || last?.status === 401) && (
          <ProblemCard exchange={exchange} tabId={tabId} onRetry={onRetry} onLocate={locate} />
        )}
        {hops.length > 1 && (
          <HopList
            hops={hops}
            chosen={hopIndex}
            onChoose={(index) => setChosen({ exchangeId, hopIndex: index })}
          />
        )}
        {[...notes].map((note) => (
          <Notice key={note} tone="warning">
            {note}
          </Notice>
        ))}
      </Stack>
      {hop && (
        <div ref={details} className={styles.details}>
          <HopDetails
            hop={hop}
            saveId={hopIndex === lastIndex ? exchangeId : undefined}
            section={section}
            onSection={setSection}
            place={place}
          />
        </div>
      )}
    </Pane>
  );
}

/** Enough for “Internal Server Error”. The Raw tab has the whole of a longer one. */
const STATUS_TEXT_SHOWN = 21;

function Summary({ exchange: { hops, failure } }: { exchange: Exchange }) {
  const response = hops.at(-1)?.response;
  const total = hops.reduce((sum, hop) => sum + (hop.response?.timing.total ?? 0), 0);
  return (
    <span role="status" className={styles.summary}>
      {response && (
        <StatusBadge status={response.status} text={shortened(response.statusText, STATUS_TEXT_SHOWN)} />
      )}
      {failure && <FailureBadge cancelled={failure.code === 'cancelled'} response={response} />}
      {response && <Muted>{formatMilliseconds(total)}</Muted>}
      {response && <Muted>{formatBytes(response.size)}</Muted>}
    </span>
  );
}

function FailureBadge({ cancelled, response }: { cancelled: boolean; response?: ResponseView | null }) {
  if (cancelled) return <Badge>Cancelled</Badge>;
  return <Badge tone="danger">{response ? 'Incomplete' : 'No response'}</Badge>;
}
