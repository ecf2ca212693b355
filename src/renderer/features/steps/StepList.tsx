import type { SignedView } from '@shared/exchange';
import type { StepId } from '@shared/trace';
import { type KeyboardEvent, memo, useEffect, useMemo, useRef } from 'react';
import { keepInView } from '../../lib/in-view';
import { Stack, WireText } from '../../ui/layout';
import { Notice } from '../../ui/Notice';
import { useMask, useSecretsRevealed } from '../../ui/secrets';
import { KEY_MOVES } from './key-moves';
import { maskSigning, type Signing } from './model/signing';
import { describeSteps } from './model/steps';
import { StepCard } from './StepCard';
import styles from './StepList.module.css';
import { goToStep, useSteps } from './store';

export function StepList({ trace, ...rest }: Omit<Signing, 'trace'> & { trace: Signing['trace'] | null }) {
  if (trace) return <Steps trace={trace} {...rest} />;
  return rest.request && <Unsigned request={rest.request} />;
}

const Steps = memo(function Steps({ trace, request, unticked }: Signing) {
  const list = useRef<HTMLOListElement>(null);
  const { current: wanted, showAll } = useSteps();
  const revealed = useSecretsRevealed();
  const real = useMemo(() => ({ trace, request, unticked }), [trace, request, unticked]);
  const shown = useMemo(() => (revealed ? real : maskSigning(real)), [real, revealed]);
  const [steps, realSteps] = [describeSteps(shown), describeSteps(real)];
  const current: StepId = steps.some(({ id }) => id === wanted) ? wanted : 'base';

  useEffect(() => {
    const card = list.current?.querySelector(`[data-step="${current}"]`);
    if (!card || !list.current) return;
    // Coming from below, the nearest part of a tall step would be its end.
    const fromStart = showAll || card.clientHeight > list.current.clientHeight;
    card.scrollIntoView({ block: fromStart ? 'start' : 'nearest' });
    return showAll ? undefined : keepInView(card);
  }, [current, showAll]);

  function handleKey(event: KeyboardEvent, index: number) {
    const by = KEY_MOVES[event.key];
    const next = by && steps[index + by];
    if (!next) return;
    event.preventDefault();
    goToStep(next.id);
    list.current?.querySelector<HTMLElement>(`[data-step="${next.id}"] button`)?.focus();
  }

  return (
    <ol ref={list} className={styles.steps} aria-label="Signature steps">
      {steps.map((step, index) => (
        <StepCard
          key={step.id}
          step={step}
          number={index + 1}
          signing={shown}
          current={step.id === current}
          open={showAll || step.id === current}
          realOutput={() => realSteps[index]?.output() ?? ''}
          onKeyDown={(event) => handleKey(event, index)}
        />
      ))}
    </ol>
  );
});

function Unsigned({ request }: { request: SignedView }) {
  const mask = useMask();
  return (
    <div className={styles.steps}>
      <Stack padded>
        <Notice tone="neutral" title="This request is not signed with OAuth 1">
          It goes out as shown here.
        </Notice>
        <WireText tabIndex={0}>{mask(request.raw, request.secrets).trimEnd()}</WireText>
      </Stack>
    </div>
  );
}
