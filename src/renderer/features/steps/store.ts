import { STEP_IDS, type StepId } from '@shared/trace';
import { create } from 'zustand';
import type { CommandHandlers } from '../../lib/commands';

export const useSteps = create(() => ({ current: 'base' as StepId, showAll: false }));

/** The parameter under the pointer or the focus, which lights up in every step. */
export const useLitParameter = create<{ id: number | null }>(() => ({ id: null }));

export function lightParameter(id: number | null): void {
  useLitParameter.setState({ id });
}

export function goToStep(current: StepId): void {
  useSteps.setState({ current });
}

function moveStep(by: 1 | -1): void {
  const next = STEP_IDS[STEP_IDS.indexOf(useSteps.getState().current) + by];
  if (next) goToStep(next);
}

export const stepCommands = {
  'steps.previous': () => moveStep(-1),
  'steps.next': () => moveStep(1),
  'steps.toggleAll': () => useSteps.setState(({ showAll }) => ({ showAll: !showAll })),
} satisfies CommandHandlers;
