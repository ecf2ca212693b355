import type { Handlers } from '@shared/ipc/define';
import type { transferCalls } from '@shared/ipc/transfer';
import type { ImportInput } from '@shared/transfer';
import { safeStem } from '../../collections/format/file-names';
import { importInWorker } from '../../collections/import/in-worker';
import { toWireUrl } from '../../http/wire-url';
import { freshStamp } from '../../oauth/protocol-parameters';
import { pickFiles, pickFolder, pickSavePath } from '../dialogs';
import { addCollection, addEnvironments, collectionForExport, resolveRequest } from './collections';
import { clockOffsets } from './problems';

let previewing: AbortController | undefined;

const read = (inputs: ImportInput[]) => importInWorker({ inputs, part: 'collection' });

async function convert(dir: string, withSecrets: boolean) {
  const { exportToPostman } = await import('../../collections/export/postman');
  const collection = await collectionForExport(dir, withSecrets);
  return { name: collection.name, ...exportToPostman(collection, withSecrets) };
}

export const transferHandlers: Handlers<typeof transferCalls> = {
  'import.pick': async (kind) => {
    if (kind === 'files') return pickFiles({ title: 'Import files' });
    const folder = await pickFolder({ title: 'Import a Bruno collection' });
    return folder ? [folder] : [];
  },

  'import.preview': (inputs) => {
    previewing?.abort();
    previewing = new AbortController();
    return importInWorker({ inputs, part: 'summary' }, previewing.signal);
  },

  'import.collection': async ({ inputs, name }) => addCollection({ ...(await read(inputs)), name }),

  'import.environments': async ({ inputs, dir }) => addEnvironments(dir, (await read(inputs)).environments),

  'import.request': async (text) =>
    (await import('../../collections/import/single-request')).readSingleRequest(text),

  'export.request': async ({ request, scope, format, withSecrets }) => {
    const { copyRequest } = await import('../../collections/export/copy');
    const resolved = await resolveRequest(request, scope);
    const offset = (await clockOffsets())(new URL(toWireUrl(resolved.request.url)).host);
    return copyRequest(resolved, { format, withSecrets, stamp: freshStamp(Date.now() + offset * 1000) });
  },

  'export.preview': async ({ dir, withSecrets }) => {
    const { environments, remarks } = await convert(dir, withSecrets);
    return { environments: environments.length, remarks };
  },

  'export.postman': async ({ dir, withSecrets }) => {
    const { saveExport } = await import('../../collections/export/save');
    const exported = await convert(dir, withSecrets);
    const name = `${safeStem(exported.name)}.postman_collection.json`;
    const path = await pickSavePath({ title: 'Export to Postman', name });
    return path ? saveExport(path, exported, withSecrets) : [];
  },
};
