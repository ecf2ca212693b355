import type { ImportInput } from '@shared/transfer';
import { awaitJob } from '../../workers/job';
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
  return awaitJob(() => createWorker({ workerData: job }), { name: 'The import', signal });
}
