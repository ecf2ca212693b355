import { once } from 'node:events';
import { createServer } from 'node:http';
import { sandboxAuth } from '@shared/example';
import { DEFAULT_SETTINGS } from '@shared/request-defaults';
import { onTestFinished, vi } from 'vitest';
import { sendRequest } from '../../requests/send';
import { startSandbox } from '../../sandbox/server';
import { TokenFlow } from '../flow';

export const asIs = async (request) => ({ request, readFile: async () => new Uint8Array(), secrets: [] });

export async function sandbox(options?) {
  const started = await startSandbox(options);
  onTestFinished(() => started.close());
  return started;
}

/** A provider that gives these bodies in turn. */
export async function scripted(...bodies) {
  const server = createServer((_, response) => response.end(bodies.shift()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}` };
}

export function planFor({ origin }, { auth = {}, ...plan } = {}) {
  const options = { route: 'listener', port: '', callbackUrl: '', method: 'POST', accessorSecret: null };
  return {
    kind: 'new',
    ...options,
    settings: DEFAULT_SETTINGS,
    auth: { ...sandboxAuth(origin), ...auth },
    ...plan,
  };
}

export async function startFlow(provider, plan?, host?) {
  const opened = [];
  let state = null;
  const flow = new TokenFlow('id', planFor(provider, plan), {
    resolve: asIs,
    send: async (_, request, signal) => (await sendRequest(request, { signal })).exchange,
    openBrowser: async (url) => void opened.push(url),
    report: (next) => {
      state = next;
    },
    ...host,
  });
  onTestFinished(() => flow.cancel());
  await flow.start();
  const reaches = (status) => vi.waitUntil(() => state?.status === status && state, { timeout: 30_000 });
  return { flow, opened, reaches };
}

/** The signed parameters of a leg, by name. */
export function sentOn(state, leg) {
  const { parameters } = state.exchanges[leg].hops[0].request.trace;
  return Object.fromEntries(parameters.map(({ name, value }) => [name, value]));
}

/** Presses a button on the sandbox's authorization page. */
export function decide(link, decision, options?) {
  const { origin, pathname, searchParams } = new URL(link);
  searchParams.set('decision', decision);
  return fetch(origin + pathname, { method: 'POST', body: searchParams, ...options });
}
