import { parentPort, workerData } from 'node:worker_threads';
import { type Result, toFailure } from '@shared/failure';
import { type ImportResult, importCollection } from '.';
import type { ImportJob } from './in-worker';

const { inputs, part }: ImportJob = workerData;
const post = (result: Result<ImportResult[typeof part]>) => parentPort?.postMessage(result);

importCollection(inputs).then(
  (imported) => post({ ok: true, value: imported[part] }),
  (error: unknown) => post({ ok: false, failure: toFailure(error) }),
);
