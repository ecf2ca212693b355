import { workerData } from 'node:worker_threads';
import { performJob } from '../workers/job';
import { diagnose } from './diagnose';

void performJob((onProgress) => diagnose(workerData, { onProgress }));
