import { LIMITS } from '@shared/limits';
import { afterEach, describe, expect, it } from 'vitest';
import { closeServers, serve } from '../http/testing/servers';
import { oauth, row, send } from './testing/requests';

afterEach(closeServers);

const form = { kind: 'form' as const, fields: [row('a', 'my secret')] };

/** Redirects `/start`, and answers anything else. */
function redirecting(status: number, location: (query: string) => string) {
  return serve(({ url = '' }, response) => {
    if (url.startsWith('/start'))
      response.writeHead(status, { Location: location(url.slice('/start'.length)) });
    response.end();
  });
}

describe('within an origin', () => {
  it('signs each hop for its own URL, with a nonce of its own', async () => {
    const { origin, received } = await redirecting(302, () => 'next?f[1]=2');
    const { hops } = await send(`${origin}/start`, { auth: oauth({ nonce: 'pinned' }) });
    expect(hops.map(({ response }) => response?.status)).toEqual([302, 200]);
    expect(hops[1]?.request.trace?.baseString).toContain('%2Fnext&f%255B1%255D%3D2%26');
    expect(received.map(({ headers }) => headers.authorization?.includes('"pinned"'))).toEqual([true, false]);
  });

  it.each([
    [301, 'POST', 'GET', ''],
    [302, 'PUT', 'PUT', 'a=my%20secret'],
    [303, 'PUT', 'GET', ''],
    [307, 'POST', 'POST', 'a=my%20secret'],
    [308, 'POST', 'POST', 'a=my%20secret'],
  ])('follows a %i after %s with %s', async (status, method, nextMethod, body) => {
    const { origin, received } = await redirecting(status, () => '/next');
    await send(`${origin}/start`, { method, body: form });
    expect([received[1]?.method, String(received[1]?.body)]).toEqual([nextMethod, body]);
    expect('content-type' in (received[1]?.headers ?? {})).toBe(body !== '');
  });

  it('does not sign the old OAuth parameters that a Location repeats', async () => {
    const { origin, received } = await redirecting(301, (query) => `/next${query}`);
    await send(`${origin}/start?a=1`, { auth: oauth({ placement: 'query' }) });
    const names = [...new URL(received[1]?.url ?? '', origin).searchParams.keys()];
    expect(names).toEqual([...new URL(received[0]?.url ?? '', origin).searchParams.keys()]);
  });

  it('moves parameters from the body to the query when a POST becomes a GET', async () => {
    const { origin, received } = await redirecting(303, () => '/next');
    await send(`${origin}/start`, { method: 'POST', auth: oauth({ placement: 'body' }) });
    expect(received[1]).toMatchObject({
      url: expect.stringContaining('oauth_signature='),
      body: Buffer.alloc(0),
    });
  });
});

describe('to another origin', () => {
  const headers = [
    row('Cookie', 'MARK'),
    row('X-Api-Key', 'MARK'),
    row('Authorization', 'MARK'),
    row('Accept', 'text/csv'),
  ];

  it.each([
    ...(['header', 'query', 'body'] as const).map((placement) =>
      oauth({ placement, signatureMethod: 'PLAINTEXT', consumerSecret: 'MARK' }),
    ),
    { kind: 'bearer' as const, bearerToken: 'MARK' },
    { kind: 'none' as const },
  ])('takes no credentials, case %#', async (auth) => {
    const other = await serve();
    const { origin } = await redirecting(307, (query) => `${other.origin}/next${query}`);
    const { hops } = await send(`${origin}/start`, { method: 'POST', headers, auth });
    expect(other.received).toMatchObject([
      { url: '/next', headers: { accept: 'text/csv' }, body: Buffer.alloc(0) },
    ]);
    expect(JSON.stringify(other.received)).not.toMatch(/MARK|oauth_/);
    expect(hops[0]?.response?.notes).toEqual([expect.stringContaining('another origin')]);
  });

  it('does not let that origin have a request signed by sending it back', async () => {
    const home = await redirecting(302, () => `${other.origin}/start`);
    const other: { origin: string } = await redirecting(302, () => `${home.origin}/delete-everything`);
    await send(`${home.origin}/start`);
    expect(home.received.map(({ headers }) => 'authorization' in headers)).toEqual([true, false]);
  });

  it('stops rather than pass on a body', async () => {
    const other = await serve();
    const { origin } = await redirecting(307, () => other.origin);
    const { hops } = await send(`${origin}/start`, { method: 'POST', body: form });
    expect(hops[0]?.response?.notes).toEqual([expect.stringContaining('would be sent the body')]);
    expect(other.received).toEqual([]);
  });

  it('signs for it when asked to', async () => {
    const other = await serve();
    const { origin } = await redirecting(302, () => other.origin);
    const { hops } = await send(`${origin}/start`, { headers, settings: { trustRedirects: true } });
    expect(hops[1]?.request.trace?.baseUri).toBe(`${other.origin}/`);
    expect(other.received[0]?.headers).toMatchObject({
      cookie: 'MARK',
      authorization: expect.stringMatching(/^OAuth /),
    });
  });
});

it.each([
  ['/next', false, /does not follow/],
  ['myapp://callback', true, /not myapp/],
  ['http://[', true, /Not followed/],
  ['', true, /no Location/],
])('stops at a Location of %j with a note', async (location, followRedirects, note) => {
  const { origin } = await redirecting(302, () => location);
  const { hops, failure } = await send(`${origin}/start`, { settings: { followRedirects } });
  expect(failure).toBeNull();
  expect(hops).toMatchObject([{ response: { status: 302, notes: [expect.stringMatching(note)] } }]);
});

it('gives up on a loop, and shows every hop', async () => {
  const { origin } = await redirecting(302, () => '/start');
  const { hops, failure } = await send(`${origin}/start`);
  expect(failure?.code).toBe('too-many-redirects');
  expect(hops).toHaveLength(LIMITS.redirects + 1);
});
