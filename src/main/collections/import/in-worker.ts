import { type Result, WorkbenchError } from '@shared/failure';
import type { ImportInput } from '@shared/transfer';
import type { ImportResult } from '.';
import createWorker from './worker?nodeWorker';

export interface ImportJob<Part extends keyof ImportResult = keyof ImportResult> {
  inputs: ImportInput[];
  /** Only this comes back: taking in a large collection holds up the thread that gets it. */
  part: Part;
}

/** Reads an import on a thread of its own, since a large one takes many seconds. */
export function importInWorker<Part extends keyof ImportResult>(
  job: ImportJob<Part>,
  signal?: AbortSignal,
): Promise<ImportResult[Part]> {
  return new Promise((resolve, reject) => {
    const worker = createWorker({ workerData: job });
    signal?.addEventListener('abort', () => void worker.terminate());
    worker.on('message', (result: Result<ImportResult[Part]>) =>
      result.ok ? resolve(result.value) : reject(new WorkbenchError(result.failure)),
    );
    worker.on('error', reject);
    // A worker's messages all arrive before its exit, so this settles only one that was terminated.
    worker.on('exit', () =>
      reject(new WorkbenchError({ code: 'cancelled', message: 'The import was cancelled.' })),
    );
  });
}
