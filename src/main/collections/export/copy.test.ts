import { newOAuth1Auth, newRequest } from '@shared/request-defaults';
import { COPY_FORMATS } from '@shared/transfer';
import { describe, expect, it } from 'vitest';
import { readSingleRequest } from '../import/single-request';
import { row } from '../import/testing/read';
import { copyRequest } from './copy';

function copy(format, fields, { withSecrets = false, secrets = [] } = {}) {
  const resolved = {
    request: newRequest({ url: 'https://a.test/', ...fields }),
    readFile: async () => Buffer.from([0, 255]),
    secrets,
  };
  return copyRequest(resolved, { format, withSecrets, stamp: { nonce: 'n', timestamp: '1' } });
}

describe.each(COPY_FORMATS)('%s', (format) => {
  it.each([
    newOAuth1Auth({
      consumerKey: 'k',
      consumerSecret: 'MARK one',
      tokenSecret: 'MARK two',
      signatureMethod: 'PLAINTEXT',
    }),
    newOAuth1Auth({ accessorSecret: 'MARK&1', signatureMethod: 'PLAINTEXT-Accessor', placement: 'body' }),
    newOAuth1Auth({ token: 'MARK variable', extraParams: [row('oauth_session_handle', 'MARK')] }),
    { kind: 'bearer', bearerToken: 'MARK' },
    { kind: 'basic', username: 'u', password: 'MARK' },
  ])('holds no secret unless asked (%#)', async (auth) => {
    const fields = {
      method: 'POST',
      url: 'https://a.test/?v=MARK variable&api_key=MARK3',
      headers: [row('Cookie', 'id=MARK4'), row('X-Own', 'MARK variable')],
      body: { kind: 'form', fields: [row('password', 'MARK 5'), row('v', 'MARK variable')] },
      auth,
    };
    const { text, notes } = await copy(format, fields, { secrets: ['MARK variable'] });
    expect(text).not.toMatch(/MARK|dTpNQVJL/);
    expect(notes[0]).toMatch(/^Secrets are replaced|in the environment\.$/);
    const asked = await copy(format, fields, { secrets: ['MARK variable'], withSecrets: true });
    expect(asked.text.includes('MARK')).toBe(asked.carriesSecrets);
    expect(asked.carriesSecrets).toBe(format === 'curl' || format === 'http');
  });
});

it.each(['curl', 'node', 'python', 'php'])(
  'keeps a secret part out of a binary body in %s',
  async (format) => {
    const parts = [
      { ...row('password', 'MARK é'), isFile: false, contentType: '' },
      { ...row('f', 'a'), isFile: true, contentType: '' },
    ];
    const { text } = await copy(format, { body: { kind: 'multipart', parts } });
    const embedded = text
      .match(/[\w+/]{40,}/g)
      .map((base64) => Buffer.from(base64, 'base64').toString())
      .join();
    expect(embedded).toContain('name="password"');
    expect(embedded + text).not.toContain('MARK');
  },
);

it('copies the signature of the OAuth Core 1.0 example, which gives no secret away', async () => {
  const auth = newOAuth1Auth({
    consumerKey: 'dpf43f3p2l4k3l03',
    consumerSecret: 'kd94hf93k423kf44',
    token: 'nnch734d00sl2jdk',
    tokenSecret: 'pfkkdhi9sl3r4s00',
    nonce: 'kllo9940pd9333jh',
    timestamp: '1191242096',
  });
  const copied = await copy('curl', {
    url: 'http://photos.example.net/photos?file=vacation.jpg&size=original',
    auth,
  });
  expect(copied.text).toMatch(/^curl --globoff .*oauth_signature="tR3%2BTy81lMeYAr%2FFid0kMTYa%2FWM%3D"/s);
  expect(copied.carriesSecrets).toBe(false);
});

it('pastes back as the request that it was copied from', async () => {
  const fields = {
    method: 'PATCH',
    url: "https://a.test/?f[1]='x'",
    headers: [row('Content-Type', 'application/json')],
    body: { kind: 'json', text: `{"a":\t"it's $(x) é!"}\r\n` },
  };
  const { text } = await copy('curl', { ...fields, auth: newOAuth1Auth({ consumerKey: 'k', realm: 'r' }) });
  expect(readSingleRequest(text).request).toMatchObject({
    ...fields,
    auth: { consumerKey: 'k', realm: 'r' },
  });
});

it('says what the text cannot do', async () => {
  expect((await copy('http', { body: { kind: 'file', path: 'a' } })).notes).toContainEqual(
    expect.stringContaining('abridged'),
  );
  expect((await copy('php', { auth: newOAuth1Auth({ dialect: 'woocommerce' }) })).notes).toContainEqual(
    expect.stringContaining('woocommerce dialect'),
  );
});
