import type { Hop } from '@shared/exchange';
import { counted } from '@shared/words';
import { Badge, MethodLabel, StatusBadge } from '../../ui/labels';
import { Section } from '../../ui/layout';
import { useMask } from '../../ui/secrets';
import styles from './HopList.module.css';

interface HopListProps {
  hops: readonly Hop[];
  chosen: number;
  onChoose: (index: number) => void;
}

/** Every request of a chain of redirects. Choosing one shows its details. */
export function HopList({ hops, chosen, onChoose }: HopListProps) {
  const mask = useMask();
  const startedSigned = Boolean(hops[0]?.request.trace);
  return (
    <Section title={counted(hops.length - 1, 'redirect')}>
      <ol className={styles.hops} aria-label="Hops">
        {hops.map(({ request, response }, index) => (
          <li key={index}>
            <button type="button" aria-pressed={index === chosen} onClick={() => onChoose(index)}>
              {response ? <StatusBadge status={response.status} /> : <Badge tone="danger">Failed</Badge>}
              <MethodLabel method={request.method} />
              <code title={mask(request.url)}>{mask(request.url)}</code>
              {startedSigned && index > 0 && (
                <Badge tone={request.trace ? 'neutral' : 'warning'}>
                  {request.trace ? 'Re-signed' : 'Unsigned'}
                </Badge>
              )}
            </button>
          </li>
        ))}
      </ol>
    </Section>
  );
}
