import { stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { limitExceeded } from '@shared/failure';
import { inMiB, LIMITS } from '@shared/limits';
import { readText } from '../../files/disk';
import { tidyText } from '../../http/parse/captured';
import { bundleFolder } from './bruno/folder';
import { parseDocument } from './document';
import type { Source } from './importer';
import type { Report } from './report';
import { fieldOf } from './shapes';

export const DEFAULT_NAME = 'Imported requests';

export function textSource(pasted: string, label: string, name = DEFAULT_NAME): Source {
  if (pasted.length > LIMITS.importBytes) {
    throw limitExceeded(
      `Cannot import ${label}: it is longer than the limit of ${inMiB(LIMITS.importBytes)}.`,
    );
  }
  const text = tidyText(pasted);
  let parsed: { document: unknown } | undefined;
  const document = () => {
    parsed ??= { document: parseDocument(text) };
    return parsed.document;
  };
  return { label, name, text, document };
}

/** A file, or a Bruno collection: its folder, or the file that marks its top. */
export async function pathSource(path: string, report: Report): Promise<Source> {
  const file = basename(path);
  const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
  if (isFolder) return folderSource(path, report);
  const name = file.replace(/(?:\.postman_\w+)?\.\w+$/, '') || file;
  const source = textSource(await readText(path), file, name);
  const marksFolder =
    file === 'bruno.json' || (/^opencollection\.ya?ml$/.test(file) && !fieldOf(source.document(), 'items'));
  return marksFolder ? folderSource(dirname(path), report) : source;
}

async function folderSource(dir: string, report: Report): Promise<Source> {
  const document = await bundleFolder(dir, report);
  const name = basename(resolve(dir));
  return { label: name, name, text: '', document: () => document };
}
