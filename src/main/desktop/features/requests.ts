import type { Handlers } from '@shared/ipc/define';
import type { requestCalls } from '@shared/ipc/requests';
import { writeAtomically } from '../../files/disk';
import { asBuffer } from '../../http/bytes';
import { toWireUrl } from '../../http/wire-url';
import { freshStamp } from '../../oauth/protocol-parameters';
import type { SendResult } from '../../requests/context';
import { KeptBodies } from '../../requests/kept-bodies';
import { previewRequest } from '../../requests/preview';
import { sendRequest } from '../../requests/send';
import { pickSavePath } from '../dialogs';
import { resolveRequest } from './collections';
import { recordExchange } from './history';
import { clockOffsets } from './problems';
import { sendOptions } from './send-options';

const inFlight = new Map<string, AbortController>();
const bodies = new KeptBodies();

/** Lets the window save the whole body of this result. */
export const keepBody = (result: SendResult) => bodies.keep(result);

export const requestHandlers: Handlers<typeof requestCalls> = {
  'request.preview': async ({ request, scope, nonce, now }) => {
    const resolved = await resolveRequest(request, scope);
    const offset = (await clockOffsets())(new URL(toWireUrl(resolved.request.url)).host);
    return previewRequest(resolved, { ...freshStamp(now + offset * 1000), nonce });
  },

  'request.send': async ({ id, name, request, scope }) => {
    const cancellation = new AbortController();
    inFlight.set(id, cancellation);
    try {
      const resolved = await resolveRequest(request, scope);
      const result = await sendRequest(resolved, {
        ...(await sendOptions()),
        id,
        signal: cancellation.signal,
      });
      keepBody(result);
      recordExchange({ name, draft: request, scope, resolved, exchange: result.exchange });
      return result.exchange;
    } finally {
      inFlight.delete(id);
    }
  },

  'request.cancel': ({ id }) => inFlight.get(id)?.abort(),

  'request.saveBody': async ({ id }) => {
    const { name, bytes } = bodies.get(id);
    const path = await pickSavePath({ title: 'Save the response body', name });
    if (path) await writeAtomically(path, asBuffer(bytes));
    return path;
  },
};
