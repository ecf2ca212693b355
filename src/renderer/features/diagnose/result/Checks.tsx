import type { Check } from '@shared/diagnosis';
import { CircleCheck, CircleDashed, TriangleAlert } from 'lucide-react';
import { Section } from '../../../ui/layout';
import { Prose } from '../../../ui/Prose';
import styles from './result.module.css';

const STATUSES = {
  warn: { label: 'Warning', tone: 'warning', Icon: TriangleAlert },
  unknown: { label: 'Cannot be checked', tone: 'neutral', Icon: CircleDashed },
  pass: { label: 'Fine', tone: 'success', Icon: CircleCheck },
};

export function Checks({ checks }: { checks: readonly Check[] }) {
  return (
    <Section title="Besides the signature">
      <ul className={styles.checks}>
        {checks.map(({ topic, status, message }) => {
          const { label, tone, Icon } = STATUSES[status];
          return (
            <li key={message} data-tone={tone}>
              <span role="img" aria-label={label} title={label}>
                <Icon aria-hidden />
              </span>
              <strong>{topic}</strong>
              <p>
                <Prose text={message} />
              </p>
            </li>
          );
        })}
      </ul>
    </Section>
  );
}
