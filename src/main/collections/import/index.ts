import { type Collection, effectiveAuth, newCollection, newFolder, requestsIn } from '@shared/collection';
import { invalidInput, WorkbenchError } from '@shared/failure';
import type { ImportInput, ImportSummary } from '@shared/transfer';
import { toCollection } from './captured';
import type { Imported, Source } from './importer';
import { IMPORTERS } from './importers';
import { createReport, type Report } from './report';
import { review } from './review';
import { DEFAULT_NAME, pathSource, textSource } from './sources';

export interface ImportResult {
  collection: Collection;
  summary: ImportSummary;
}

/** Reads any mix of files, Bruno folders and text into one collection. It writes nothing. */
export async function importCollection(inputs: readonly ImportInput[]): Promise<ImportResult> {
  const report = createReport();
  const formats = new Set<string>();
  const imports: Imported[] = [];
  let name = DEFAULT_NAME;
  for (const input of inputs) {
    const source =
      'path' in input ? await pathSource(input.path, report) : textSource(input.text, input.label);
    const { format, imported } = readSource(source, report);
    formats.add(format);
    imports.push(imported);
    if (inputs.length === 1) name = source.name;
  }
  const collection = review(assemble(imports, name, report), report);
  const requests = [...requestsIn(collection)];
  const signed = requests.filter(
    ({ item, groups }) => effectiveAuth(item.request.auth, groups).kind === 'oauth1',
  );
  const summary = {
    name: collection.name,
    formats: [...formats],
    requests: requests.length,
    oauth1Requests: signed.length,
    environments: collection.environments.map(({ name }) => name),
    remarks: report.remarks(),
  };
  return { collection, summary };
}

function readSource(source: Source, report: Report): { format: string; imported: Imported } {
  try {
    const importer = IMPORTERS.find(({ recognises }) => recognises(source));
    if (importer) return { format: importer.title, imported: importer.read(source, report) };
    throw invalidInput(source.text.trim() ? 'Its format is not recognised.' : 'It is empty.', {
      hint: 'Import reads Postman 2.0 and 2.1, Insomnia 4 and 5, Bruno (.bru and YAML), HAR, cURL and raw HTTP.',
    });
  } catch (error) {
    if (!(error instanceof WorkbenchError)) throw error;
    throw new WorkbenchError({
      ...error.failure,
      message: `Cannot import ${source.label}. ${error.message}`,
    });
  }
}

function assemble(imports: Imported[], name: string, report: Report): Collection {
  const collections = imports.flatMap(({ collections = [] }) => collections);
  const loose = toCollection(
    imports.flatMap(({ captured = [] }) => captured),
    name,
    report,
  );
  const items = [...loose.items, ...imports.flatMap(({ requests = [] }) => requests)];
  if (items.length > 0) collections.push({ ...loose, items });
  const environments = [...collections, ...imports].flatMap(({ environments = [] }) => environments);
  const globals = imports.flatMap(({ globals = [] }) => globals);
  const [first, second] = collections;
  if (!first) return newCollection(name, { environments: [...environments, ...globals] });

  const base = second ? newCollection(name, { items: collections.map(asFolder) }) : first;
  const ownNames = new Set(base.variables.map(({ name }) => name));
  const added = globals.flatMap(({ variables }) => variables).filter(({ name }) => !ownNames.has(name));
  if (globals.length > 0)
    report.warn('Global variables became the collection’s, except where it has its own.');
  return { ...base, variables: [...base.variables, ...added], environments };
}

function asFolder({ name, description, auth, variables, items }: Collection) {
  return newFolder(name, { description, auth, variables, items });
}
