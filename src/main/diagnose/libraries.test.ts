// Real signers from npm sign the awkward requests, and send them to a server on loopback.
import crypto from 'node:crypto';
import http from 'node:http';
import { OAuth } from 'oauth';
import OAuth1a from 'oauth-1.0a';
import request from 'request';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { closeServers, serve } from '../http/testing/servers';
import awkward from '../oauth/fixtures/awkward-requests.json';
import { diagnose } from './diagnose';
import { FORM, idsOf } from './testing/captures';

const secrets = { consumerSecret: awkward.consumer_secret, tokenSecret: awkward.token_secret };
const server = await serve();
afterAll(closeServers);

/** A form as its user would hand it to a library: an object, with a repeated name as an array. */
function fieldsOf({ body, content_type }) {
  if (!content_type.startsWith(FORM)) return undefined;
  const form = new URLSearchParams(body);
  return Object.fromEntries(
    [...form.keys()].map((name) => [name, form.getAll(name).length > 1 ? form.getAll(name) : form.get(name)]),
  );
}

function sendWithHeader({ method, url, body, content_type }, authorization, done) {
  const headers = {
    authorization,
    'content-length': Buffer.byteLength(body),
    ...(body && { 'content-type': content_type }),
  };
  http
    .request(server.origin, { method, path: url.slice(server.origin.length), headers }, (response) =>
      response.resume().on('end', done),
    )
    .end(body);
}

const SIGNERS = {
  request({ method, url, body, content_type }, done) {
    const oauth = {
      consumer_key: 'ck',
      consumer_secret: secrets.consumerSecret,
      token: 'tk',
      token_secret: secrets.tokenSecret,
    };
    request(
      { method, url, oauth, proxy: false, ...(body && { body, headers: { 'content-type': content_type } }) },
      done,
    );
  },
  oauth(example, done) {
    const client = new OAuth('', '', 'ck', secrets.consumerSecret, '1.0', null, 'HMAC-SHA1');
    const signed = client._prepareParameters(
      'tk',
      secrets.tokenSecret,
      example.method,
      example.url,
      fieldsOf(example),
    );
    sendWithHeader(example, client._buildAuthorizationHeaders(signed), done);
  },
  'oauth-1.0a'(example, done) {
    const client = new OAuth1a({
      consumer: { key: 'ck', secret: secrets.consumerSecret },
      signature_method: 'HMAC-SHA1',
      hash_function: (text, key) => crypto.createHmac('sha1', key).update(text).digest('base64'),
    });
    const signed = client.authorize(
      { ...example, data: fieldsOf(example) },
      { key: 'tk', secret: secrets.tokenSecret },
    );
    sendWithHeader(example, client.toHeader(signed).Authorization, done);
  },
};

/** Diagnoses what reached the server. What the library signed is read off its call to the HMAC. */
async function signAndDiagnose(signer, example) {
  const createHmac = crypto.createHmac;
  let signed = '';
  const spy = vi.spyOn(crypto, 'createHmac').mockImplementation((digest, key) => ({
    update(text) {
      signed = text;
      return createHmac(digest, key).update(text);
    },
  }));
  // Node refuses to send a path that is not ASCII.
  const url = example.url
    .replace('https://api.example.com', server.origin)
    .replace(/\P{ASCII}+/gu, encodeURIComponent);
  await new Promise((done) => SIGNERS[signer]({ ...example, url }, done));
  spy.mockRestore();

  const { method, url: target, headers, body } = server.received.at(-1);
  const head = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  const raw = `${method} ${target} HTTP/1.1\r\n${head.join('')}\r\n${body}`;
  return { signed, diagnosis: diagnose({ request: raw, secrets }) };
}

describe.each(Object.keys(SIGNERS))('npm %s', (signer) => {
  test('each awkward request is valid or explained, with the base string that was signed', async () => {
    const verdicts = new Set();
    for (const example of awkward.cases) {
      const { signed, diagnosis } = await signAndDiagnose(signer, example);
      const { verdict, explanations, expected } = diagnosis;
      expect(verdict === 'valid' ? expected.baseString : explanations[0]?.baseString, example.name).toBe(
        signed,
      );
      verdicts.add(verdict);
    }
    expect(verdicts).toEqual(new Set(['valid', 'explained']));
  });
});

test('a Magento filter signed by request', async () => {
  const url =
    'https://api.example.com/api/rest/orders?filter[1][attribute]=entity_id&filter[1][gt]=70&page=1';
  const { signed, diagnosis } = await signAndDiagnose('request', { method: 'GET', url });
  expect(idsOf(diagnosis)).toEqual([['nested-as-object']]);
  const [{ mistakes, baseString, comparison }] = diagnosis.explanations;
  expect(baseString).toBe(signed);
  expect(mistakes[0].where).toBe(
    '`filter[1][attribute]=entity_id` and `filter[1][gt]=70` were signed as `filter=[object Object]`.',
  );
  expect(comparison.rows.map(({ right }) => right)).toContain('filter%5B1%5D%5Bgt%5D=70');
  expect(diagnosis.notes).toEqual([expect.stringContaining('http is assumed')]);
});
