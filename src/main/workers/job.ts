import { parentPort, type Worker } from 'node:worker_threads';
import { type Result, toFailure, WorkbenchError } from '@shared/failure';

type Message<Value, Progress> = Result<Value> | { progress: Progress };

interface Watching<Progress> {
  /** What the job is called in a message, as in "The import". */
  name: string;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Starts a worker that calls `performJob`, and waits for its result. Aborting ends the worker at once. */
export function awaitJob<Value, Progress = never>(
  start: () => Worker,
  { name, signal, onProgress }: Watching<Progress>,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const cancel = () => reject(new WorkbenchError({ code: 'cancelled', message: `${name} was cancelled.` }));
    if (signal?.aborted) return cancel();
    const worker = start();
    signal?.addEventListener('abort', () => void worker.terminate());
    worker.on('message', (message: Message<Value, Progress>) => {
      if ('progress' in message) onProgress?.(message.progress);
      else if (message.ok) resolve(message.value);
      else reject(new WorkbenchError(message.failure));
    });
    worker.on('error', reject);
    // A worker's messages all arrive before its exit, so this settles only one that was terminated.
    worker.on('exit', cancel);
  });
}

/** The worker's side of `awaitJob`. */
export async function performJob<Value, Progress>(
  job: (report: (progress: Progress) => void) => Value | Promise<Value>,
): Promise<void> {
  const post = (message: Message<Value, Progress>) => parentPort?.postMessage(message);
  try {
    post({ ok: true, value: await job((progress) => post({ progress })) });
  } catch (error) {
    post({ ok: false, failure: toFailure(error) });
  }
}
