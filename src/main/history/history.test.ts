import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sandboxAuth } from '@shared/example';
import type { OAuth1Auth, RequestDraft } from '@shared/request';
import { newRequest } from '@shared/request-defaults';
import { withheldKeys } from '@shared/withheld';
import { afterAll, describe, expect, test } from 'vitest';
import { closeServers, serve } from '../http/testing/servers';
import { readRequestFile } from '../requests/file-cache';
import { sendRequest } from '../requests/send';
import { startSandbox } from '../sandbox/server';
import { leaksUnder, marksIn, plant, plantToken } from '../secrets/testing/planted';
import { openVault, temporaryFolder } from '../secrets/testing/vaults';
import { compareEntries } from './compare';
import { History } from './history';
import { reopen } from './record';

const CREDENTIALS = { consumerSecret: plant('consumer'), tokenSecret: plant('token') };
const sandbox = await startSandbox({
  consumer: { secret: CREDENTIALS.consumerSecret },
  token: { secret: CREDENTIALS.tokenSecret },
});
afterAll(() => Promise.all([sandbox.close(), closeServers()]));

const start = (folder: string, account?: string, maxBytes?: number) =>
  new History(join(folder, 'history'), openVault(folder, account), maxBytes);

function draft(path: string, auth: Partial<OAuth1Auth> = {}, fields: Partial<RequestDraft> = {}) {
  const url = sandbox.origin + path;
  return newRequest({ url, auth: { ...sandboxAuth(sandbox.origin), ...CREDENTIALS, ...auth }, ...fields });
}

async function send(history: History, request: RequestDraft, { limit = 100, secrets = [] as string[] } = {}) {
  const resolved = { request, readFile: readRequestFile, secrets };
  const { exchange } = await sendRequest(resolved, {});
  await history.record({ name: 'Orders', draft: request, scope: null, resolved, exchange }, limit);
  const [newest] = await history.search('');
  return { exchange, id: newest?.id ?? '' };
}

const paths = async (history: History, query = '') =>
  (await history.search(query)).map(({ url }) => url.replace(sandbox.origin, ''));

test('an entry reopens with its draft, steps and response, and without the vault only its key is missing', async () => {
  const folder = temporaryFolder();
  const request = draft('/api/orders?filter[1][gt]=70');
  const { id, exchange } = await send(start(folder, 'me'), request);
  expect(exchange.hops[0]?.response?.status).toBe(200);

  const entry = reopen(await start(folder, 'me').recall(id));
  expect(entry).toEqual({ name: 'Orders', draft: request, scope: null, exchange });

  const withoutVault = reopen(await start(folder).recall(id));
  const key = { kind: 'secrets', clientSecret: 'REDACTED', tokenSecret: 'REDACTED', key: 'REDACTED' };
  expect(withoutVault.exchange.hops[0]?.request.trace).toEqual({ ...exchange.hops[0]?.request.trace, key });
  expect(withheldKeys(withoutVault.draft)).toHaveLength(2);
});

test('no secret reaches the disk, whatever the method and the place', async () => {
  const folder = temporaryFolder();
  const history = start(folder, 'me');
  for (const placement of ['header', 'query', 'body'] as const) {
    for (const tokenSecret of [CREDENTIALS.tokenSecret, plant('wrong')]) {
      const auth = { signatureMethod: 'PLAINTEXT', placement, tokenSecret };
      const { exchange } = await send(history, draft('/api/a', auth, { method: 'POST' }));
      expect(marksIn(exchange.hops[0]?.request.raw ?? '')).not.toEqual([]);
    }
  }
  await send(
    history,
    draft('/api/a', {}, { auth: { kind: 'basic', username: 'u', password: plant('basic') } }),
  );
  await send(history, draft(`/api/${plantToken('path')}?v=${plantToken('path')}`), {
    secrets: [plantToken('path')],
  });

  const extraParams = [{ name: 'oauth_accessor_secret', value: plant('accessor'), enabled: true }];
  const tokenRequest = { token: '', tokenSecret: '', callback: 'oob', extraParams };
  const { id, exchange } = await send(
    history,
    draft('/oauth/request_token', tokenRequest, { method: 'POST' }),
  );
  const issued = new URLSearchParams(exchange.hops[0]?.response?.body).get('oauth_token_secret');
  expect(issued).toMatch(/.{8}/);
  expect(JSON.stringify(await history.recall(id))).not.toContain(issued);
  expect(leaksUnder(folder)).toEqual([]);
});

test('a binary response is kept, unless its hex dump spells out a secret', async () => {
  const { origin } = await serve((request, response) => {
    response.setHeader('Content-Type', 'application/octet-stream');
    response.end(
      request.url === '/token' ? '\0oauth_token=t&oauth_token_secret=kd94hf93k423kf44' : '\0picture',
    );
  });
  const history = start(temporaryFolder());
  const keptBody = async (path: string) => {
    const { id } = await send(history, newRequest({ url: origin + path, auth: { kind: 'none' } }));
    return (await history.recall(id)).stored.exchange.hops[0]?.response?.body;
  };
  expect(await keptBody('/picture')).toContain('.picture');
  expect(await keptBody('/token')).toBe('');
});

test('of a very long response the start is kept, with no half of a secret at its end', async () => {
  const line = `${CREDENTIALS.tokenSecret} ${'.'.repeat(7)}`;
  const { origin } = await serve((_, response) => response.end(line.repeat(100_000)));
  const folder = temporaryFolder();
  const history = start(folder);
  const { id } = await send(history, draft('', {}, { url: origin }));
  const response = (await history.recall(id)).stored.exchange.hops[0]?.response;
  expect(response).toMatchObject({ truncated: true, body: expect.stringMatching(/^REDACTED \.{7}REDACTED/) });
  expect(response?.body.length).toBeLessThanOrEqual(128 * 1024);
  expect(leaksUnder(folder)).toEqual([]);
});

test('a problem still points at its words in a redacted response', async () => {
  const history = start(temporaryFolder());
  const { id } = await send(
    history,
    draft(`/api/a?password=${plantToken('long'.repeat(9))}`, { tokenSecret: 'wrong' }),
  );
  const { problem, hops } = (await history.recall(id)).stored.exchange;
  const response = hops[0]?.response;
  expect(problem?.fields.length).toBeGreaterThan(1);
  for (const { place, value } of problem?.fields ?? []) {
    const text = place.in === 'body' ? response?.body : response?.headers[place.index]?.[1];
    expect(
      decodeURIComponent(text?.slice(place.start, place.end) ?? '')
        .replaceAll('"', '')
        .endsWith(value),
    ).toBe(true);
  }
});

test('a search needs every word, in the request, the outcome or the response', async () => {
  const history = start(temporaryFolder());
  await send(history, draft('/api/caf%C3%A9'));
  await send(history, draft('/api/tea', { tokenSecret: 'wrong', nonce: 'pinnednonce' }));
  expect(await paths(history, 'orders GET')).toEqual(['/api/tea', '/api/caf%C3%A9']);
  expect(await paths(history, 'CAFÉ')).toEqual(['/api/caf%C3%A9']);
  expect(await paths(history, 'signature_invalid pinnednonce')).toEqual(['/api/tea']);
  expect(await paths(history, 'signature_invalid café')).toEqual([]);
});

test('the oldest entries go, with their secrets, past the limit of number or of size', async () => {
  const folder = temporaryFolder();
  const history = start(folder, 'me');
  const secretsHeld = () => openVault(folder, 'me').keys('');
  await send(history, draft('/api/1', { tokenSecret: plant('once') }));
  for (const path of ['/api/2', '/api/3']) await send(history, draft(path), { limit: 2 });
  expect(await paths(start(folder, 'me'))).toEqual(['/api/3', '/api/2']);
  expect(await secretsHeld()).toHaveLength(3);

  const small = start(folder, 'me', 1);
  await send(small, draft('/api/4'));
  expect(await paths(small)).toEqual(['/api/4']);
  expect(readdirSync(join(folder, 'history'))).toHaveLength(2);
  await small.clear();
  expect([await paths(small), await secretsHeld()]).toEqual([[], []]);
});

test('a damaged entry does not hide the others', async () => {
  const folder = temporaryFolder();
  const history = start(folder);
  const [first, second] = [await send(history, draft('/api/1')), await send(history, draft('/api/2'))];
  writeFileSync(join(folder, 'history', `${first.id}.card.json`), '{');
  writeFileSync(join(folder, 'history', `${second.id}.entry.json`), '{');
  expect(await paths(start(folder))).toEqual(['/api/2']);
  await expect(history.recall(second.id)).rejects.toThrow('is damaged');
  await expect(history.recall('../secrets')).rejects.toThrow('no longer in history');
});

describe('comparing', () => {
  async function compare(left: RequestDraft, right: RequestDraft) {
    const history = start(temporaryFolder());
    const [a, b] = [await send(history, left), await send(history, right)];
    return compareEntries(await history.recall(a.id), await history.recall(b.id));
  }

  test.each<[Partial<OAuth1Auth>, string[]]>([
    [{}, []],
    [{ tokenSecret: plant('other') }, ['The token secret differs.']],
    [
      { consumerSecret: `${plant('consumer')} ` },
      ['The consumer secret differs only in white space at its start or end.'],
    ],
    [{ tokenSecret: '' }, ['The token secret is empty in B.']],
    [{ realm: 'Shop' }, ['Only B has the realm.']],
    [{ placement: 'query' }, ['The place of the OAuth parameters is “header” in A and “query” in B.']],
    [
      { signatureMethod: 'PLAINTEXT' },
      ['The parameter oauth_signature_method is “HMAC-SHA1” in A and “PLAINTEXT” in B.'],
    ],
  ])('names the change %j and nothing else', async (change, findings) => {
    const comparison = await compare(draft('/api/a?q=1'), draft('/api/a?q=1', change));
    expect(comparison.findings).toEqual(findings);
    expect(marksIn(JSON.stringify(comparison))).toEqual([]);
  });

  test('notices a nonce used twice and a timestamp that is off', async () => {
    const { findings, response } = await compare(
      draft('/api/a', { nonce: 'twice' }),
      draft('/api/a', { nonce: 'twice', timestamp: '137131200' }),
    );
    expect(findings).toEqual([
      expect.stringContaining('same nonce'),
      expect.stringMatching(/^B’s timestamp was .* behind/),
    ]);
    expect(response).toContainEqual({ label: 'problem', left: 'none', right: 'timestamp_refused' });
  });

  test('says so when a secret is gone, rather than calling it the same', async () => {
    const folder = temporaryFolder();
    const earlier = start(folder);
    const a = await send(earlier, draft('/api/a'));
    const b = await send(earlier, draft('/api/a', { tokenSecret: plant('other') }));
    const later = start(folder);
    const left = await later.recall(a.id);
    expect(compareEntries(left, await later.recall(b.id))).toMatchObject({
      findings: [],
      unchecked: ['token secret'],
    });
  });
});
