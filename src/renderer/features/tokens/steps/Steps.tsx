import { LEG_TITLES, type LegId, legNumber } from '@shared/token-flow';
import { Check, X } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Spinner } from '../../../ui/Button';
import type { Tone } from '../../../ui/labels';
import { Pane, Stack } from '../../../ui/layout';
import styles from './Steps.module.css';

export type StepStatus = 'ahead' | 'busy' | 'done' | 'failed';

const MARKS: Record<StepStatus, { tone: Tone; label: string; icon?: ReactNode }> = {
  ahead: { tone: 'neutral', label: 'Not started' },
  busy: { tone: 'info', label: 'Under way', icon: <Spinner /> },
  done: { tone: 'success', label: 'Done', icon: <Check aria-hidden /> },
  failed: { tone: 'danger', label: 'Failed', icon: <X aria-hidden /> },
};

export function Guide({ actions, ...rest }: ComponentProps<'div'> & { actions: ReactNode }) {
  return (
    <Pane title="Get a token" footer={actions}>
      <Stack padded {...rest} />
    </Pane>
  );
}

export function Steps({ children }: { children: ReactNode }) {
  return <ol className={styles.steps}>{children}</ol>;
}

interface StepProps {
  leg: LegId;
  status?: StepStatus;
  about?: string;
  /** Whether the panes beside the guide show this leg. */
  shown?: boolean;
  onShow?: () => void;
  children: ReactNode;
}

export function Step({ leg, status = 'ahead', about, shown, onShow, children }: StepProps) {
  const { tone, label, icon } = MARKS[status];
  const heading = (
    <>
      <strong>{LEG_TITLES[leg]}</strong> <span aria-live="polite">{about}</span>
    </>
  );
  return (
    <li className={styles.step} aria-label={LEG_TITLES[leg]}>
      <span role="img" aria-label={label} className={styles.mark} data-tone={tone}>
        {icon ?? legNumber(leg)}
      </span>
      {onShow ? (
        <button type="button" className={styles.heading} aria-pressed={shown} onClick={onShow}>
          {heading}
        </button>
      ) : (
        <div className={styles.heading}>{heading}</div>
      )}
      <div className={styles.body}>{children}</div>
    </li>
  );
}
