import { readFileSync, statSync } from 'node:fs';
import type { FileProblem } from '@shared/collection-outline';
import { invalidInput, toFailure } from '@shared/failure';
import { inMiB, LIMITS } from '@shared/limits';
import { diskError } from '../files/disk';
import { decodeText } from '../files/text';
import type { Codec } from './format/codecs';
import { decodeYaml, Fault } from './format/yaml-text';

type Reading<Model> = { model: Model } | { problem: Omit<FileProblem, 'file'> };

/** Lets a second load skip the files that have not changed. */
export type ReadingCache = Map<string, { stamp: string; reading: Reading<unknown> }>;

/** Thousands of small files are read several times faster by blocking calls than through the thread pool. */
export async function readModel<Model>(
  path: string,
  codec: Codec<Model>,
  cache?: ReadingCache,
): Promise<Reading<Model>> {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw invalidInput('It is not a regular file.');
    if (stats.size > LIMITS.importBytes) {
      throw invalidInput(`It is larger than the limit of ${inMiB(LIMITS.importBytes)}.`);
    }
    const stamp = cache ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
    const cached = cache?.get(path);
    if (cached?.stamp === stamp) return cached.reading as Reading<Model>;
    const reading = await readModelBytes(readFileSync(path), codec);
    cache?.set(path, { stamp, reading });
    return reading;
  } catch (error) {
    return { problem: { line: null, message: toFailure(diskError('read', 'it', error)).message } };
  }
}

function readModelBytes<Model>(bytes: Buffer, codec: Codec<Model>): Reading<Model> | Promise<Reading<Model>> {
  try {
    return readModelText(decodeText(bytes, 'It'), codec);
  } catch (error) {
    const { message, hint } = toFailure(error);
    const index = bytes
      .toString()
      .split('\n')
      .findIndex((line) => line.includes('\ufffd'));
    return { problem: { line: index + 1 || null, message: `${message} ${hint}` } };
  }
}

export async function readModelText<Model>(text: string, codec: Codec<Model>): Promise<Reading<Model>> {
  try {
    return { model: decodeYaml(text, codec) };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const { at, message } = error;
    const line = typeof at === 'number' ? at : (await import('./format/yaml-document')).lineOfValue(text, at);
    return { problem: { line, message } };
  }
}
