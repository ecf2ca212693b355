import type { ImportInput, Remark } from '@shared/transfer';
import { counted, listed } from '@shared/words';
import type { Command } from 'commander';
import { createCollection } from '../../collections/create';
import { importCollection } from '../../collections/import';
import { print, printable, printJson, readInput } from '../io';

const PLACES_SHOWN = 3;

export function define(command: Command): void {
  command
    .description('turn Postman, Insomnia, Bruno, HAR, cURL or raw HTTP files into a collection')
    .argument('<file...>', 'a file, a Bruno folder, or - for standard input')
    .requiredOption('--out <dir>', 'a new or empty folder for the collection')
    .option('--json', 'print one JSON document')
    .action(async (files: string[], { out, json }: { out: string; json?: boolean }) => {
      const inputs: ImportInput[] = [];
      for (const path of files) {
        inputs.push(path === '-' ? { text: await readInput(path), label: 'standard input' } : { path });
      }
      const { collection, summary } = await importCollection(inputs);
      const dir = await createCollection(out, collection);
      const { requests, oauth1Requests, environments, remarks } = summary;
      if (json)
        return printJson({ requests, oauth1Requests, warnings: remarks.map((remark) => describe(remark)) });

      const brought = `${counted(requests, 'request')} (${oauth1Requests} with OAuth 1)`;
      print(printable(`Imported ${brought} and ${counted(environments.length, 'environment')} into ${dir}.`));
      for (const remark of remarks) print(printable(`warning: ${describe(remark, PLACES_SHOWN)}`));
    });
}

function describe({ message, places }: Remark, limit = places.length): string {
  const shown = places.length > limit ? [...places.slice(0, limit), `${places.length - limit} more`] : places;
  return shown.length > 0 ? `${message} (${listed(shown)})` : message;
}
