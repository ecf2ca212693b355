import { setImmediate as nextTurn } from 'node:timers/promises';

/** How long a loop may keep other work waiting. */
const TURN_MS = 15;

/** Returns a function that runs tasks one at a time, in the order given. A failure does not stop the rest. */
export function takingTurns(): <T>(task: () => T | Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}

/** Returns a function for a long loop to await at each step, so that the window stays responsive. */
export function givingWay(): () => Promise<void> {
  let turnStart = performance.now();
  return async () => {
    if (performance.now() - turnStart < TURN_MS) return;
    await nextTurn();
    turnStart = performance.now();
  };
}
