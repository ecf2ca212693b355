import type { Failure } from '@shared/failure';
import type { RunProgress, RunResult } from '@shared/run';
import { create } from 'zustand';
import { call, on } from '../../lib/ipc';
import type { ItemRef } from '../collections/store';

export interface Run extends ItemRef, RunProgress {
  id: string;
  isRunning: boolean;
  failure: Failure | null;
}

/** The last run. It outlives its dialog, so that a failure can be opened and the list come back to. */
export const useRun = create<{ run: Run | null }>(() => ({ run: null }));

function update(id: string, changes: Partial<Run>): void {
  useRun.setState(({ run }) => ({ run: run?.id === id ? { ...run, ...changes } : run }));
}

export async function startRun({ dir, path }: ItemRef): Promise<void> {
  const id = crypto.randomUUID();
  useRun.setState({ run: { dir, path, id, total: 0, results: [], isRunning: true, failure: null } });
  const results: RunResult[] = [];
  let total = 0;
  const progress = () => ({ total, results: [...results] });
  // On loopback, results come faster than frames.
  let frame = 0;
  const stopListening = on('collections.runProgress', (event) => {
    if (event.id !== id) return;
    total = event.total;
    if (event.result) results.push(event.result);
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => update(id, progress()));
  });
  const outcome = await call('collections.run', { dir, path, id });
  stopListening();
  cancelAnimationFrame(frame);
  update(id, {
    isRunning: false,
    ...(outcome.ok ? outcome.value : { ...progress(), failure: outcome.failure }),
  });
}

export const cancelRun = () => call('collections.cancelRun', undefined);
