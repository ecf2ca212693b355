import { STEP_IDS } from '@shared/trace';
import { ChevronLeft, ChevronRight, Rows3 } from 'lucide-react';
import { memo } from 'react';
import { CommandButton } from '../../ui/Button';
import { RevealButton } from '../../ui/RevealButton';
import styles from './StepList.module.css';
import { useSteps } from './store';

export const StepControls = memo(function StepControls() {
  const { current, showAll } = useSteps();
  const number = STEP_IDS.indexOf(current) + 1;
  return (
    <>
      <CommandButton command="steps.previous" icon={ChevronLeft} disabled={number === 1} />
      <output className={styles.position} aria-label="Step">
        {number}/{STEP_IDS.length}
      </output>
      <CommandButton command="steps.next" icon={ChevronRight} disabled={number === STEP_IDS.length} />
      <CommandButton command="steps.toggleAll" icon={Rows3} aria-pressed={showAll} />
      <RevealButton />
    </>
  );
});
