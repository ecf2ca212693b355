import type { Placement } from '@shared/request';
import { newOAuth1Auth } from '@shared/request-defaults';
import { type Digest, findSignatureMethod } from '@shared/signature-methods';
import type { Pair } from '@shared/wire';
import { describe, expect, it } from 'vitest';
import { preview, row, STAMP } from '../requests/testing/requests';
import { traceBaseString } from './base-string';
import awkward from './fixtures/awkward-requests.json';
import published from './fixtures/published-vectors.json';
import { percentEncode } from './percent';
import { parsePrivateKey, parsePublicKey } from './rsa-key';
import { signRequest } from './sign';
import { computeSignature, hashBody, verifySignature } from './signature';

interface Vector {
  id: string;
  method: string;
  url: string;
  content_type: string | null;
  body: string | null;
  oauth_params: Record<string, string | undefined>;
  oauth_params_in?: string;
  realm?: string | null;
  consumer_secret: string | null;
  token_secret: string | null;
  pkcs8_der_base64?: string;
  /** Null for PLAINTEXT, which has none. */
  base_string?: string | null;
  signature: string;
}

const { cases, ...sharedByAwkward } = awkward;
const VECTORS: Vector[] = [
  ...published.requests,
  ...published.wrong_signatures.map((vector) => ({ ...vector, signature: vector.correct_signature })),
  ...cases.map((vector) => ({ ...sharedByAwkward, ...vector, id: vector.name })),
];

function authOf({ oauth_params: parameters, ...vector }: Vector) {
  return newOAuth1Auth({
    consumerKey: parameters.oauth_consumer_key,
    consumerSecret: vector.consumer_secret ?? '',
    token: parameters.oauth_token ?? '',
    tokenSecret: vector.token_secret ?? '',
    privateKey: vector.pkcs8_der_base64 ?? '',
    signatureMethod: parameters.oauth_signature_method,
    placement: (vector.oauth_params_in ?? 'header') as Placement,
    realm: vector.realm ?? '',
    callback: parameters.oauth_callback ?? '',
    verifier: parameters.oauth_verifier ?? '',
    version: parameters.oauth_version ?? '',
    nonce: parameters.oauth_nonce ?? '',
    timestamp: parameters.oauth_timestamp ?? '',
  });
}

function methodNamed(name: string) {
  return findSignatureMethod(name) ?? expect.unreachable();
}

const traceGet = (url: string) =>
  traceBaseString({ method: 'GET', url, headers: [], body: new Uint8Array() });

describe.each(VECTORS)('$id', (vector) => {
  const { method, url, base_string: baseString, signature } = vector;
  const auth = authOf(vector);
  const text = vector.body ?? '';
  const headers: Pair[] = vector.content_type ? [['Content-Type', vector.content_type]] : [];
  const expected = baseString ? { baseString, signature } : { signature };

  it('is signed by the pipeline, and read back from the signed request', () => {
    const key = auth.privateKey ? parsePrivateKey(auth.privateKey) : undefined;
    const { request, trace } = signRequest(
      { method, url, headers, body: Buffer.from(text) },
      auth,
      STAMP,
      key,
    );
    expect(trace).toMatchObject(expected);
    expect(traceBaseString(request).baseString).toBe(trace.baseString);
  });

  it('is signed from a draft', async () => {
    const rows = headers.map(([name, value]) => row(name, value));
    const { request } = await preview({
      method,
      url,
      auth,
      headers: rows,
      body: text ? { kind: 'text', text } : { kind: 'none' },
    });
    expect(request.trace).toMatchObject(expected);
    expect(request.raw).toContain(encodeURIComponent(signature));
  });
});

it.each(published.wrong_signatures)('rejects the wrong signature of $id', (vector) => {
  const secrets = { consumerSecret: vector.consumer_secret, tokenSecret: vector.token_secret };
  const headers: Pair[] = [['Content-Type', vector.content_type ?? '']];
  const request = { method: vector.method, url: vector.url, headers, body: Buffer.from(vector.body ?? '') };
  const { trace } = signRequest(request, authOf({ ...vector, signature: '' }), STAMP);
  const verifies = (signature: string) =>
    verifySignature(signature, trace.baseString, trace.signatureMethod, secrets);
  expect([verifies(vector.correct_signature), verifies(vector.wrong_signature)]).toEqual([true, false]);
});

it('verifies the published RSA signature with the public key alone', () => {
  const vector = published.requests.find(({ id }) => id === 'wiki-rsa-sha1') ?? expect.unreachable();
  const secrets = {
    consumerSecret: '',
    tokenSecret: '',
    rsaKey: parsePublicKey(vector.public_key_der_base64 ?? ''),
  };
  expect(verifySignature(vector.signature, vector.base_string ?? '', methodNamed('RSA-SHA1'), secrets)).toBe(
    true,
  );
});

describe('single steps', () => {
  const { primitives } = published;
  const sign = (
    name: string,
    baseString: string,
    vector: { consumer_secret: string; token_secret: string },
  ) =>
    computeSignature(baseString, methodNamed(name), {
      consumerSecret: vector.consumer_secret,
      tokenSecret: vector.token_secret,
    }).signature;

  it.each(primitives.percent_encoding)('encodes to $output', ({ input, output }) => {
    expect(percentEncode(input)).toBe(output);
  });

  it.each(primitives.normalization)('normalises $input', ({ input, output }) => {
    expect(traceGet(`http://example.com/?${input}`).normalized).toBe(output);
  });

  it.each(primitives.base_uri)('finds the base URI of $url', ({ url, output }) => {
    expect(traceGet(url).baseUri).toBe(output);
  });

  it.each(primitives.base_string)('joins the base string of $url', ({ url, parameters, base_string }) => {
    expect(traceGet(`${url}?${parameters}`).baseString).toBe(base_string);
  });

  it.each(primitives.hmac_sha1)('signs with HMAC-SHA1 to $signature', (vector) => {
    expect(sign('HMAC-SHA1', vector.base_string, vector)).toBe(vector.signature);
  });

  it.each(primitives.plaintext)('signs with PLAINTEXT to $signature', (vector) => {
    expect(sign('PLAINTEXT', '', vector)).toBe(vector.signature);
  });

  it.each([
    ...primitives.body_hash,
    ...published.wrong_body_hashes.map(({ body, correct_body_hash: hash }) => ({
      algorithm: 'sha1',
      body,
      hash,
    })),
  ])('hashes $body with $algorithm', ({ algorithm, body, hash }) => {
    expect(hashBody(Buffer.from(body), algorithm as Digest)).toBe(hash);
  });
});
