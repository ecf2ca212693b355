import { newRequest } from '@shared/request-defaults';
import { afterEach, expect, test, vi } from 'vitest';
import { fetchOpening } from './opening';

const tab = (id, location = null) => ({
  id,
  request: newRequest({ url: `http://127.0.0.1/${id}` }),
  location,
});
const echo = async ({ request, scope }) => ({ ok: true, value: { url: request.url, scope } });

function openWith(session, preview = echo) {
  const call = (name, input) => (name === 'session.restore' ? Promise.resolve(session) : preview(input));
  vi.stubGlobal('window', { workbench: { call } });
  return fetchOpening();
}

afterEach(() => vi.unstubAllGlobals());

test('signs the tab that was in view, within its collection', async () => {
  const tabs = [tab('a'), tab('b', { collection: '/shop', folder: 'orders', file: null })];
  const { signed } = await openWith({ ok: true, value: { tabs, activeId: 'b' } });
  expect(signed.preview).toEqual({
    url: 'http://127.0.0.1/b',
    scope: { collection: '/shop', folder: 'orders', environment: null },
  });
});

test.each([
  ['a first launch', { ok: true, value: null }],
  ['tabs that cannot be read', { ok: false, failure: { code: 'storage' } }],
])('signs the example after %s', async (_, session) => {
  const opening = await openWith(session);
  expect(opening.session).toBe(session);
  expect(opening.signed.preview.url).toContain('{{sandbox}}/api/orders');
});

test.each([
  ['never comes', () => new Promise(() => {})],
  ['fails', async () => ({ ok: false })],
])('opens without a signature that %s', async (_, preview) => {
  const session = { ok: true, value: { tabs: [tab('a')], activeId: 'a' } };
  expect(await openWith(session, preview)).toEqual({ session, signed: undefined });
});
