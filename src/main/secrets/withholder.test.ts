import { exampleRequest } from '@shared/example';
import { newOAuth1Auth, newRequest } from '@shared/request-defaults';
import { withheldKeys } from '@shared/withheld';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { marksIn, plant, plantToken } from './testing/planted';
import { openVault } from './testing/vaults';
import { Withholder } from './withholder';

const row = (name: string, value: string) => ({ name, value, enabled: true });

test('every secret leaves a draft, and comes back from the vault', async () => {
  const draft = newRequest({
    url: `https://u:${plantToken('url')}@a.test/?consumer_secret=${plantToken('query')}&page=1`,
    disabledParams: [{ position: 0, name: 'api_key', value: plantToken('unticked') }],
    headers: [row('Cookie', `a=${plantToken('a')}; b=${plantToken('b')}`), row('X-Copy', plant('consumer'))],
    body: { kind: 'form', fields: [row('x_auth_password', plant('form'))] },
    auth: newOAuth1Auth({
      consumerSecret: plant('consumer'),
      tokenSecret: `{{prefix}}${plant('token')}`,
      privateKey: plant('key'),
      extraParams: [row('oauth_accessor_secret', plant('accessor'))],
    }),
  });
  const vault = openVault();
  const withholder = new Withholder(vault, 'session');
  const open = withholder.split(draft);
  expect(marksIn(JSON.stringify(open))).toEqual([]);
  expect(open.url.replace(/\{\{.*?\}\}/g, '…')).toBe('https://u:…@a.test/?consumer_secret=…&page=1');

  await withholder.store(withheldKeys(open));
  expect(await new Withholder(vault, 'session').join(open)).toEqual(draft);
  await withholder.keepOnly([]);
  expect(await withholder.join(open)).toEqual(open);
});

test('variables and the sandbox’s public credentials stay where they are', () => {
  const withVariables = newRequest({
    headers: [row('Authorization', 'Bearer {{token}}')],
    auth: newOAuth1Auth({ consumerSecret: '{{secret}}' }),
  });
  for (const draft of [withVariables, exampleRequest('http://127.0.0.1:1')]) {
    expect(new Withholder(openVault(), 'session').split(draft)).toEqual(draft);
  }
});

test('any text survives the round trip', async () => {
  const pieces =
    'secret = & " : % %26 %25 %C3 %A9 \\ \\u00 &# &#x1F600; ; {{ }} :// @ < > Cookie: é 😀 oauth_signature';
  const piece = fc.oneof(fc.constantFrom(...pieces.split(' '), '\n', ' '), fc.string());
  const text = fc.array(piece, { maxLength: 30 }).map((chosen) => chosen.join(''));
  const withholder = new Withholder(openVault(), 'session');
  const roundTrip = fc.asyncProperty(text, text, async (url, password) => {
    expect(await withholder.join(withholder.split({ url, password }))).toEqual({ url, password });
  });
  await fc.assert(roundTrip, { seed: 5849, numRuns: 2000 });
});
