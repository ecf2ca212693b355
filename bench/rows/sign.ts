import assert from 'node:assert/strict';
import { createHmac } from 'node:crypto';
import { SANDBOX_CREDENTIALS } from '@shared/example';
import { newOAuth1Auth } from '@shared/request-defaults';
import { hmacsign } from 'oauth-sign';
import { signRequest } from '../../src/main/oauth/sign';
import { medians, type Row, ratioFinding } from '../measure';
import { USUAL_PATH } from '../setting';

// A machine's speed can change within a second, so the contestants take short turns.
const BATCH = 1000;
const BATCHES_PER_RUN = 20;
const { consumerKey, consumerSecret, token, tokenSecret } = SANDBOX_CREDENTIALS;
const auth = newOAuth1Auth(SANDBOX_CREDENTIALS);
const body = new Uint8Array();
const timestamp = '1700000000';

// Each call has its own URL and nonce, so no cache can answer for it.
const urlOf = (index: number) => `https://shop.example${USUAL_PATH}${index}`;
const nonceOf = (index: number) => `nonce${index}`;

function ours(index: number) {
  const request = { method: 'GET', url: urlOf(index), headers: [], body };
  return signRequest(request, auth, { nonce: nonceOf(index), timestamp }).trace;
}

/** oauth-sign takes a URL that is already taken apart, so that is timed with it. */
function theirs(index: number): string {
  const { origin, pathname, searchParams } = new URL(urlOf(index));
  const parameters: Record<string, string> = {
    oauth_consumer_key: consumerKey,
    oauth_token: token,
    oauth_nonce: nonceOf(index),
    oauth_timestamp: timestamp,
    oauth_signature_method: 'HMAC-SHA1',
    oauth_version: '1.0',
  };
  for (const [name, value] of searchParams) parameters[name] = value;
  return hmacsign('GET', origin + pathname, parameters, consumerSecret, tokenSecret);
}

const timed = (work: (index: number) => unknown) => () => {
  const start = performance.now();
  for (let index = 0; index < BATCH; index++) work(index);
  return { micros: ((performance.now() - start) * 1000) / BATCH };
};

const micros = (value: number) => `${value.toFixed(1)} µs`;

export const sign: Row = async ({ runs }) => {
  const { signature, baseString } = ours(0);
  assert.equal(signature, theirs(0));
  const key = `${consumerSecret}&${tokenSecret}`;
  const { workbench, library, hmac } = await medians(runs * BATCHES_PER_RUN, {
    workbench: timed(ours),
    library: timed(theirs),
    hmac: timed(() => createHmac('sha1', key).update(baseString).digest('base64')),
  });
  const name = `oauth-sign (a bare HMAC takes ${micros(hmac.micros)})`;
  return [ratioFinding('Sign, from URL to signature', [workbench.micros, library.micros], 1, micros, name)];
};
