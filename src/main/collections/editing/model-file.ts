import { appendFile } from 'node:fs/promises';
import { WorkbenchError } from '@shared/failure';
import { diskError, readText, unlessMissing } from '../../files/disk';
import { ownPath, regularFile } from '../confinement';
import { readModelText } from '../file-reader';
import type { Codec } from '../format/codecs';
import { toYaml } from '../format/yaml-text';
import { saveFile } from '../save-file';
import { unreadableFile } from '../stored';

/** One of a collection's files as it is on disk this moment. */
export interface ModelFile<Model> {
  /** Undefined when there is no such file. */
  model: Model | undefined;
  /** Does all that can fail short of the write itself, and returns the write. */
  prepare(model: Model): Promise<() => Promise<void>>;
  write(model: Model): Promise<void>;
}

/** Throws for a file that is broken or from a newer format, so that it is never written over. */
export async function openModelFile<Model>(
  dir: string,
  file: string,
  codec: Codec<Model>,
): Promise<ModelFile<Model>> {
  const path = await ownPath(dir, file);
  const text = await readText(await regularFile(path)).catch(unlessMissing);
  const reading = text === undefined ? undefined : await readModelText(text, codec);
  if (reading && 'problem' in reading) throw unreadableFile({ file, ...reading.problem });

  async function edited(original: string, model: Model): Promise<string> {
    // Replacing a file needs no right to write to it, so that is asked separately.
    await appendFile(path, '').catch((error: unknown) => {
      throw diskError('save', path, error);
    });
    const { editYaml } = await import('../format/yaml-document');
    const content = editYaml(original, model, codec);
    if (content !== undefined) return content;
    throw new WorkbenchError({
      code: 'storage',
      message: `This change cannot be made to ${file} without disturbing its YAML merge keys or tags.`,
      hint: 'Make it in a text editor, or save a copy.',
    });
  }

  async function prepare(model: Model) {
    const content = text === undefined ? toYaml(codec.encode(model)) : await edited(text, model);
    return async () => {
      if (content !== text) await saveFile(dir, file, content);
    };
  }

  return { model: reading?.model, prepare, write: async (model) => (await prepare(model))() };
}
