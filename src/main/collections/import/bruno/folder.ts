import type { Dirent } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, extname, join, resolve } from 'node:path';
import { invalidInput, limitExceeded, WorkbenchError } from '@shared/failure';
import { inMiB, LIMITS } from '@shared/limits';
import { diskError, readText } from '../../../files/disk';
import { parseDocument } from '../document';
import type { Report } from '../report';
import { fieldOf, looseList, looseRecord, looseText } from '../shapes';
import { checkDocument } from '.';
import { bruToDocument } from './bru';

type Document = Record<string, unknown>;

/** The files that mark the top of a Bruno collection. */
const ROOT_FILE = /^(?:bruno\.json|opencollection\.ya?ml)$/;
const SETTINGS_FILE = /^(?:collection\.bru|folder\.bru|folder\.ya?ml|opencollection\.ya?ml)$/;
const ITEM_FILE = /\.(?:bru|ya?ml)$/i;

/** Gathers a Bruno collection's files into the one document that a bundled OpenCollection file holds. */
export async function bundleFolder(root: string, report: Report): Promise<Document> {
  let budget: number = LIMITS.importBytes;

  /** A broken file is reported, and does not stop the rest. */
  async function readFile(dir: string, name: string, report: Report): Promise<Document | undefined> {
    try {
      const text = await readText(join(dir, name));
      budget -= text.length;
      if (budget < 0) throw tooLarge(root);
      const document = name.endsWith('.bru') ? bruToDocument(text) : parseDocument(text, true);
      checkDocument(document);
      return looseRecord.parse(document);
    } catch (error) {
      if (!(error instanceof WorkbenchError) || budget < 0) throw error;
      report.at(name).warn(`A file was passed over. ${error.message}`);
      return undefined;
    }
  }

  async function readGroup(dir: string, entries: Dirent[], report: Report): Promise<Document> {
    let settings: Document = {};
    const items: unknown[] = [];
    for (const entry of entries) {
      const { name } = entry;
      if (entry.isSymbolicLink()) report.at(name).warn('A symbolic link was not followed.');
      else if (entry.isDirectory()) {
        const inner = join(dir, name);
        const folder = await readGroup(inner, await list(inner), report.at(name));
        // A folder with no settings file has no say in the auth.
        const { info, request = { auth: 'inherit' } } = folder;
        const isEmpty = info === undefined && fieldOf(folder, 'items', 'length') === 0;
        if (!isEmpty) items.push({ ...named(folder, name), request });
      } else if (entry.isFile() && ITEM_FILE.test(name)) {
        const document = await readFile(dir, name, report);
        if (SETTINGS_FILE.test(name)) settings = document ?? {};
        else if (document) items.push(named(document, stem(name)));
      }
    }
    return { ...settings, items: [...looseList(looseRecord).catch([]).parse(settings.items), ...items] };
  }

  const entries = await list(root);
  if (!entries.some(({ name }) => ROOT_FILE.test(name) || /\.bru$|^folder\.ya?ml$/.test(name))) {
    throw invalidInput(`${root} is not a Bruno collection: it has no bruno.json or opencollection.yml.`, {
      hint: 'For other formats, choose the files themselves. A Workbench collection is opened, not imported.',
    });
  }
  const config = entries.some((entry) => entry.isFile() && entry.name === 'bruno.json')
    ? await readFile(root, 'bruno.json', report)
    : undefined;
  const ignored = looseList(looseText).catch([]).parse(config?.ignore);
  const isEnvironments = (entry: Dirent) => entry.isDirectory() && entry.name === 'environments';
  const collection = await readGroup(
    root,
    entries.filter((entry) => !isEnvironments(entry) && !ignored.includes(entry.name)),
    report,
  );

  const environments = looseList(looseRecord)
    .catch([])
    .parse(fieldOf(collection, 'config', 'environments'));
  const dir = join(root, 'environments');
  for (const entry of entries.some(isEnvironments) ? await list(dir) : []) {
    const isWanted = entry.isFile() && ITEM_FILE.test(entry.name);
    const environment = isWanted && (await readFile(dir, entry.name, report.at('environments')));
    if (environment) environments.push({ name: stem(entry.name), ...environment });
  }
  return {
    ...collection,
    opencollection: '1.0.0',
    info: { name: config?.name ?? fieldOf(collection, 'info', 'name') ?? basename(resolve(root)) },
    config: { ...config, ...looseRecord.parse(collection.config), environments },
  };
}

async function list(dir: string): Promise<Dirent[]> {
  const entries = await readdir(dir, { withFileTypes: true }).catch((error: unknown) => {
    throw diskError('read', dir, error);
  });
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

const stem = (name: string) => basename(name, extname(name));

function named(document: Document, name: string): Document {
  return { ...document, info: { name, ...looseRecord.parse(document.info) } };
}

function tooLarge(root: string): WorkbenchError {
  return limitExceeded(`The files in ${root} are larger than the limit of ${inMiB(LIMITS.importBytes)}.`);
}
