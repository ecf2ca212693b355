import { invalidInput } from '@shared/failure';
import type { Handlers } from '@shared/ipc/define';
import type { diagnoseCalls } from '@shared/ipc/diagnose';
import { findPreset } from '@shared/presets';
import { newRequest } from '@shared/request-defaults';
import { chosenSignatureMethod } from '@shared/signature-methods';
import { diagnoseInWorker } from '../../diagnose/in-worker';
import { publicPem } from '../../oauth/rsa-key';
import { loadPrivateKey } from '../../requests/private-key';
import { emit } from '../events';
import { resolveRequest } from './collections';

let running: AbortController | undefined;

export const diagnoseHandlers: Handlers<typeof diagnoseCalls> = {
  'diagnose.run': ({ id, input }) => {
    running?.abort();
    running = new AbortController();
    return diagnoseInWorker(input, running.signal, (progress) =>
      emit('diagnose.progress', { id, ...progress }),
    );
  },

  'diagnose.cancel': () => running?.abort(),

  'diagnose.credentials': async ({ auth: given, scope }) => {
    const { request, readFile } = await resolveRequest(newRequest({ auth: given }), scope);
    const { auth } = request;
    if (auth.kind !== 'oauth1') throw invalidInput('That request has no OAuth 1 credentials.');
    const key =
      chosenSignatureMethod(auth)?.family === 'rsa' ? await loadPrivateKey(auth, readFile) : undefined;
    const publicKey = key && publicPem(key);
    const { consumerSecret, tokenSecret, accessorSecret } = auth;
    // A provider that follows the RFC has no dialect, but its other demands are still worth checking.
    const preset = findPreset(auth.preset);
    const dialect = auth.dialect || (preset && !preset.settings.dialect ? preset.id : '');
    return { secrets: { consumerSecret, tokenSecret, accessorSecret, publicKey }, dialect };
  },
};
