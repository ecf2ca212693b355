import { writeFileSync } from 'node:fs';
import type { OAuth1Auth } from '@shared/request';
import { DIGESTS } from '@shared/signature-methods';
import { headerValue } from '@shared/wire';
import { afterAll, describe, expect, it } from 'vitest';
import { OpenSsl } from '../http/testing/openssl';
import { oauth, preview, row } from '../requests/testing/requests';
import { describeRsaKey, parsePrivateKey, parsePublicKey } from './rsa-key';

const openssl = new OpenSsl();
afterAll(() => openssl.remove());
openssl.run('genrsa -out rsa.key 2048');

async function traceOf(fields: Partial<OAuth1Auth>, request: Parameters<typeof preview>[0] = {}) {
  return (await preview({ auth: oauth(fields), ...request })).request.trace ?? expect.unreachable();
}

const hmac = (digest: string, key: string, text: string) =>
  openssl.run(`dgst -${digest} -binary -hmac`, text, key).toString('base64');
const rsa = (digest: string, text: string) =>
  openssl.run(`dgst -${digest} -sign rsa.key`, text).toString('base64');
const refusal = (field: string, message: RegExp) => ({
  failure: { field, message: expect.stringMatching(message) },
});

describe('signature methods', () => {
  const privateKey = openssl.read('rsa.key');

  it.each(['sha1', 'sha256', 'sha512'])('built on %s agree with openssl', async (digest) => {
    const name = digest.toUpperCase();
    const shared = await traceOf({ signatureMethod: `HMAC-${name}`, consumerSecret: 'c s&é' });
    expect(shared.signature).toBe(hmac(digest, 'c%20s%26%C3%A9&ts', shared.baseString));
    const keyed = await traceOf({ signatureMethod: `RSA-${name}`, privateKey });
    expect(keyed.signature).toBe(rsa(digest, keyed.baseString));
  });

  it.each(DIGESTS)('of the user’s own, on %s, agree with openssl', async (digest) => {
    const shared = await traceOf({ signatureMethod: 'Mine', customMethod: { family: 'hmac', digest } });
    expect(shared.baseString).toContain('oauth_signature_method%3DMine%26');
    expect(shared.signature).toBe(hmac(digest, 'cs&ts', shared.baseString));
    const keyed = await traceOf({
      signatureMethod: 'Mine',
      customMethod: { family: 'rsa', digest },
      privateKey,
    });
    expect(keyed.signature).toBe(rsa(digest, keyed.baseString));
  });

  it.each([
    ['a/s', 'a%2Fs&ts'],
    ['', '&ts'],
  ])('with the accessor secret %j leave the consumer secret out', async (accessorSecret, key) => {
    const trace = await traceOf({ signatureMethod: 'HMAC-SHA1-Accessor', accessorSecret });
    expect(trace.signature).toBe(hmac('sha1', key, trace.baseString));
    expect((await traceOf({ signatureMethod: 'PLAINTEXT-Accessor', accessorSecret })).signature).toBe(key);
  });

  it('are refused when unknown, or when the accessor secret is the consumer secret', async () => {
    await expect(traceOf({ signatureMethod: 'HMAC-SHA3' })).rejects.toMatchObject(
      refusal('auth.signatureMethod', /not a known/),
    );
    for (const signatureMethod of ['HMAC-SHA1-Accessor', 'PLAINTEXT-Accessor']) {
      await expect(traceOf({ signatureMethod, accessorSecret: 'cs' })).rejects.toMatchObject(
        refusal('auth.accessorSecret', /equals/),
      );
    }
  });
});

describe('an RSA key', () => {
  const forms = {
    'PKCS#1': 'rsa -traditional',
    'PKCS#8': 'pkcs8 -topk8 -nocrypt',
    'PKCS#1 under AES': 'rsa -traditional -aes256 -passout pass:sesame',
    'PKCS#1 under 3DES': 'rsa -traditional -des3 -passout pass:sesame',
    'encrypted PKCS#8': 'pkcs8 -topk8 -passout pass:sesame',
  };
  const pastes: Record<string, (pem: string) => string> = {
    clean: (pem) => pem,
    CRLF: (pem) => pem.replaceAll('\n', '\r\n'),
    'a JSON string': (pem) => JSON.stringify(pem.replaceAll('\n', '\r\n')),
    'spaces for line breaks': (pem) => pem.replaceAll('\n', ' '),
    'no line breaks': (pem) => pem.replaceAll('\n', ''),
    'indented after other text': (pem) => `Bag Attributes\n${pem.replace(/^/gm, '    ')}`,
  };
  const signs = async (fields: Partial<OAuth1Auth>) => {
    const trace = await traceOf({ signatureMethod: 'RSA-SHA256', privateKeyPassphrase: 'sesame', ...fields });
    return trace.signature === rsa('sha256', trace.baseString);
  };

  describe.each(Object.entries(forms))('as %s', (_, command) => {
    const pem = String(openssl.run(`${command} -in rsa.key`));

    it.each(Object.entries(pastes))('signs when pasted %s', async (_, mangle) => {
      expect(await signs({ privateKey: mangle(pem) })).toBe(true);
    });
  });

  it.each([
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${openssl.read('rsa.key')}`)],
    ['UTF-16', Buffer.from(`\ufeff${openssl.read('rsa.key')}`, 'utf16le')],
    ['PKCS#1 DER', openssl.run('rsa -traditional -in rsa.key -outform DER')],
    ['PKCS#8 DER', openssl.run('pkcs8 -topk8 -nocrypt -in rsa.key -outform DER')],
    ['encrypted DER', openssl.run('pkcs8 -topk8 -passout pass:sesame -in rsa.key -outform DER')],
  ])('signs from a file in %s', async (name, bytes) => {
    writeFileSync(openssl.path(name), bytes);
    expect(await signs({ privateKeyFile: openssl.path(name) })).toBe(true);
  });

  const encrypted = String(openssl.run(`${forms['encrypted PKCS#8']} -in rsa.key`));
  it.each([
    [encrypted, '', 'auth.privateKeyPassphrase', /is encrypted/],
    [encrypted, 'wrong', 'auth.privateKeyPassphrase', /does not open/],
    [String(openssl.run('rsa -in rsa.key -pubout')), '', 'auth.privateKey', /public key/],
    [openssl.issue('elliptic').key, '', 'auth.privateKey', /EC, not RSA/],
    [openssl.read('rsa.key').slice(0, 600), '', 'auth.privateKey', /not a readable/],
  ])(
    'that cannot be used is refused with the cause (%#)',
    async (privateKey, privateKeyPassphrase, field, cause) => {
      await signs({ privateKey: encrypted });
      await expect(signs({ privateKey, privateKeyPassphrase })).rejects.toMatchObject(refusal(field, cause));
    },
  );

  it.each([
    'rsa -in rsa.key -pubout',
    'rsa -in rsa.key -RSAPublicKey_out',
    'req -x509 -key rsa.key -subj /CN=t',
  ])('has the same fingerprint as its public half from "%s"', (command) => {
    const spki = openssl.run('rsa -in rsa.key -pubout -outform DER');
    const expected = {
      kind: 'rsa',
      bits: 2048,
      fingerprint: openssl.run('dgst -sha256 -binary', spki).toString('hex'),
    };
    expect(describeRsaKey(parsePublicKey(String(openssl.run(command))))).toEqual(expected);
    expect(describeRsaKey(parsePrivateKey(openssl.read('rsa.key')))).toEqual(expected);
  });
});

describe('protocol parameters', () => {
  const signed = async (...args: Parameters<typeof traceOf>) =>
    Object.fromEntries((await traceOf(...args)).parameters.map(({ name, value }) => [name, value]));

  it.each<[Partial<OAuth1Auth>, string]>([
    [{ bodyHash: 'auto' }, 'sha1'],
    [{ bodyHash: 'auto', signatureMethod: 'HMAC-SHA512' }, 'sha512'],
    [{ bodyHash: 'auto', signatureMethod: 'PLAINTEXT' }, 'sha1'],
    [{ bodyHash: 'sha1', signatureMethod: 'HMAC-SHA256' }, 'sha1'],
  ])('with %j hash the body by %s', async (fields, digest) => {
    const text = '{"name":"Zoë"}';
    const { oauth_body_hash } = await signed(fields, { method: 'PUT', body: { kind: 'json', text } });
    expect(oauth_body_hash).toBe(openssl.run(`dgst -${digest} -binary`, text).toString('base64'));
  });

  it('leave out an empty token and version unless asked, and take extra ones', async () => {
    expect(Object.keys(await signed({ token: '', version: '' })).sort()).toEqual([
      'oauth_consumer_key',
      'oauth_nonce',
      'oauth_signature_method',
      'oauth_timestamp',
    ]);
    const extraParams = [
      row('oauth_extra', 'a b'),
      row('oauth_version', '1.0a'),
      row('oauth_off', '', false),
    ];
    const parameters = await signed({ token: '', sendEmptyToken: true, extraParams });
    expect(parameters).toMatchObject({ oauth_token: '', oauth_extra: 'a b', oauth_version: '1.0a' });
    expect(parameters).not.toHaveProperty('oauth_off');
  });

  it.each(['header', 'query', 'body'] as const)(
    'travel in the %s alone, under the same signature',
    async (placement) => {
      const fields = {
        method: 'POST',
        url: 'https://api.example.com/r?q=1',
        body: { kind: 'form' as const, fields: [row('f', '2')] },
      };
      const { request } = await preview({ ...fields, auth: oauth({ placement, realm: 'R' }) });
      const baseString =
        'POST&https%3A%2F%2Fapi.example.com%2Fr&f%3D2%26oauth_consumer_key%3Dck%26oauth_nonce%3Dn0nce%26oauth_signature_method%3DHMAC-SHA1%26oauth_timestamp%3D1700000000%26oauth_token%3Dtk%26oauth_version%3D1.0%26q%3D1';
      const places = {
        header: headerValue(request.headers, 'authorization'),
        query: request.url,
        body: request.raw.split('\r\n\r\n')[1],
      };
      const signature = encodeURIComponent(hmac('sha1', 'cs&ts', baseString));
      expect(Object.entries(places).filter(([, text]) => text?.includes('oauth_'))).toEqual([
        [placement, expect.stringContaining(signature)],
      ]);
    },
  );

  it('cannot go in a body that is not a form', async () => {
    const body = { kind: 'json', text: '{}' } as const;
    await expect(traceOf({ placement: 'body' }, { body })).rejects.toMatchObject(
      refusal('auth.placement', /application\/json/),
    );
  });
});
