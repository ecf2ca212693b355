import { workerData } from 'node:worker_threads';
import { performJob } from '../../workers/job';
import { importCollection } from '.';
import type { ImportJob } from './in-worker';

const { inputs, part }: ImportJob = workerData;

void performJob(async () => (await importCollection(inputs))[part]);
