import type { DiagnoseInput, Diagnosis, SearchProgress } from '@shared/diagnosis';
import { type Failure, WorkbenchError } from '@shared/failure';
import createWorker from './worker?nodeWorker';

export type WorkerMessage = { progress: SearchProgress } | { diagnosis: Diagnosis } | { failure: Failure };

/** Runs one diagnosis on a thread of its own, which ends with it and takes the secrets along. */
export function diagnoseInWorker(
  input: DiagnoseInput,
  signal: AbortSignal,
  onProgress: (progress: SearchProgress) => void,
): Promise<Diagnosis> {
  return new Promise((resolve, reject) => {
    const cancel = () =>
      reject(new WorkbenchError({ code: 'cancelled', message: 'The search was cancelled.' }));
    if (signal.aborted) return cancel();
    const worker = createWorker({ workerData: input });
    signal.addEventListener('abort', () => void worker.terminate());
    worker.on('message', (message: WorkerMessage) => {
      if ('progress' in message) onProgress(message.progress);
      else if ('diagnosis' in message) resolve(message.diagnosis);
      else reject(new WorkbenchError(message.failure));
    });
    worker.on('error', reject);
    // A worker's messages all arrive before its exit, so this settles only one that was terminated.
    worker.on('exit', cancel);
  });
}
