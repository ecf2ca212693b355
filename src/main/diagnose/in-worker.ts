import type { DiagnoseInput, Diagnosis, SearchProgress } from '@shared/diagnosis';
import { awaitJob } from '../workers/job';
import createWorker from './worker?nodeWorker';

/** Runs one diagnosis on a thread of its own, which ends with it and takes the secrets along. */
export function diagnoseInWorker(
  input: DiagnoseInput,
  signal: AbortSignal,
  onProgress: (progress: SearchProgress) => void,
): Promise<Diagnosis> {
  return awaitJob(() => createWorker({ workerData: input }), { name: 'The search', signal, onProgress });
}
