import type { KeyboardEventHandler } from 'react';
import { attempt } from '../../lib/ipc';
import { CopyButton } from '../../ui/CopyButton';
import { Badge } from '../../ui/labels';
import { Notice } from '../../ui/Notice';
import { Prose } from '../../ui/Prose';
import type { Signing } from './model/signing';
import type { Step } from './model/steps';
import styles from './StepList.module.css';
import { goToStep, useLitParameter } from './store';
import { StepBody } from './views/StepBody';

interface StepCardProps {
  step: Step;
  number: number;
  signing: Signing;
  current: boolean;
  open: boolean;
  /** What Copy gives: the output with nothing masked. */
  realOutput: () => string;
  onKeyDown: KeyboardEventHandler;
}

const SUMMARY_LENGTH = 240;

export function StepCard({ step, number, signing, current, open, realOutput, onKeyDown }: StepCardProps) {
  const departures = signing.trace.departures?.filter((found) => found.step === step.id) ?? [];
  const rfcLink = `https://www.rfc-editor.org/rfc/rfc5849#section-${step.section}`;
  return (
    <li className={styles.card} data-step={step.id} aria-current={current ? 'step' : undefined}>
      <div className={styles.head}>
        <button
          type="button"
          className={styles.opener}
          aria-expanded={open}
          tabIndex={current ? 0 : -1}
          onClick={() => goToStep(step.id)}
          onKeyDown={onKeyDown}
        >
          <span className={styles.number}>{number}</span>
          <span className={styles.title}>{step.title}</span>
          {departures.length > 0 && <Badge tone="warning">Not RFC</Badge>}
          {!open && <Summary step={step} signing={signing} />}
        </button>
        {open && (
          <>
            <button
              type="button"
              className={styles.rfc}
              title="Open this section in your browser"
              onClick={() => attempt('shell.openExternal', rfcLink)}
            >
              RFC 5849 §{step.section}
            </button>
            <CopyButton label={`Copy ${step.title.toLowerCase()}`} text={realOutput()} />
          </>
        )}
      </div>
      {open && (
        <div className={styles.body}>
          <p className={styles.why}>
            <Prose text={step.why()} />
          </p>
          {departures.map(({ note }) => (
            <Notice key={note} tone="warning" title="This provider departs from the RFC">
              <Prose text={note} />
            </Notice>
          ))}
          <StepBody id={step.id} signing={signing} />
        </div>
      )}
    </li>
  );
}

/** A closed step shows its result, or what it makes of the parameter that is lit. */
function Summary({ step, signing }: Pick<StepCardProps, 'step' | 'signing'>) {
  const litId = useLitParameter(({ id }) => id);
  const lit = litId === null ? undefined : signing.trace.parameters.find(({ id }) => id === litId);
  const followed = lit && step.follow?.(lit);
  return (
    <span className={styles.summary} data-origin={followed && lit.origin} data-lit={Boolean(followed)}>
      {(followed ?? step.summary()).slice(0, SUMMARY_LENGTH)}
    </span>
  );
}
