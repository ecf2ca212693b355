import { parentPort, workerData } from 'node:worker_threads';
import { toFailure } from '@shared/failure';
import { diagnose } from './diagnose';
import type { WorkerMessage } from './in-worker';

const post = (message: WorkerMessage) => parentPort?.postMessage(message);

try {
  post({ diagnosis: diagnose(workerData, { onProgress: (progress) => post({ progress }) }) });
} catch (error) {
  post({ failure: toFailure(error) });
}
