import { afterEach, expect, it } from 'vitest';
import { closeServers, serve } from '../http/testing/servers';
import { KeptBodies } from './kept-bodies';
import { sendRequest } from './send';
import { network, resolved } from './testing/requests';

afterEach(closeServers);

it('keeps the latest bodies that fit, each with a file name', async () => {
  const { origin } = await serve((_, response) =>
    response.setHeader('Content-Type', 'application/json').end('[10]'),
  );
  const bodies = new KeptBodies(8);
  for (const id of ['first', 'orders', 'a:b.csv']) {
    bodies.keep(await sendRequest(resolved({ url: `${origin}/${id}?page=1` }), { id, network: network() }));
  }
  expect(bodies.get('orders')).toEqual({ name: 'orders.json', bytes: Buffer.from('[10]') });
  expect(bodies.get('a:b.csv').name).toBe('a-b.csv');
  expect(() => bodies.get('first')).toThrow(/no longer in memory/);
});
