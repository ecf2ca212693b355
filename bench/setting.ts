import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type CollectionRequest, newCollection, newFolder } from '@shared/collection';
import { sandboxAuth } from '@shared/example';
import { newRequest } from '@shared/request-defaults';
import { App, LARGE } from '../e2e/support/app';
import { requestView } from '../e2e/support/request-view';
import { createCollection } from '../src/main/collections/create';
import type { Bench } from './measure';

export const USUAL_PATH = '/api/orders?filter[1][attribute]=entity_id&filter[1][gt]=70&page=1&limit=100';

/** A loopback server that gives one answer to everything, and lives as long as the benchmark. */
export async function serveJson(body: string | Buffer): Promise<string> {
  const headers = { 'Content-Type': 'application/json', 'Content-Length': Buffer.byteLength(body) };
  const server = createServer((_request, response) => response.writeHead(200, headers).end(body));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Signed requests named "Order 1" and so on, fifty to a folder. */
export async function writeCollection(bench: Bench, count: number, origin: string): Promise<string> {
  const order = (number: number): CollectionRequest => ({
    kind: 'request',
    name: `Order ${number}`,
    description: '',
    request: newRequest({ url: `${origin}${USUAL_PATH}&id=${number}`, auth: { kind: 'inherit' } }),
  });
  const items = Array.from({ length: count / 50 }, (_, folder) =>
    newFolder(`Folder ${folder + 1}`, {
      items: Array.from({ length: 50 }, (_, index) => order(folder * 50 + index + 1)),
    }),
  );
  return createCollection(
    await bench.folder(),
    newCollection('Benchmark', { auth: sandboxAuth(origin), items }),
  );
}

/** Lends a newly installed app, with its example on screen. */
export async function withApp<Result>(bench: Bench, use: (app: App) => Promise<Result>): Promise<Result> {
  const app = await App.launch({ userData: await bench.folder(), size: LARGE });
  try {
    await requestView(app.page).steps.waitFor();
    const result = await use(app);
    assert.deepEqual(app.errors, []);
    return result;
  } finally {
    await app.close();
  }
}
