// Builds captured requests without any of the product's signing code.
import { createHmac } from 'node:crypto';

export const SECRETS = { consumerSecret: 'cs', tokenSecret: 'ts' };
export const FORM = 'application/x-www-form-urlencoded';
export const NOW_MS = 1_700_000_000_000;

const PROTOCOL = {
  oauth_consumer_key: 'ck',
  oauth_nonce: 'n',
  oauth_signature_method: 'HMAC-SHA1',
  oauth_timestamp: '1700000000',
};

/** The protocol parameters as they stand in a right base string. */
export const OAUTH =
  'oauth_consumer_key%3Dck%26oauth_nonce%3Dn%26oauth_signature_method%3DHMAC-SHA1%26oauth_timestamp%3D1700000000';
export const URI = 'https%3A%2F%2Fapi.test%2Fr';
export const GET = `GET&${URI}&`;
export const POST = `POST&${URI}&`;

export const hmac = (baseString, key = 'cs&ts', digest = 'sha1') =>
  createHmac(digest, key).update(baseString).digest('base64');

export interface Capture {
  method?: string;
  /** Absolute, or only the query to put after https://api.test/r. */
  url?: string;
  body?: string;
  type?: string;
  headers?: string[];
  /** Further fields of the Authorization header. One that is undefined is left out. */
  oauth?: Record<string, string | undefined>;
}

export function capture(
  signature: string,
  { method, url = '', body, type = FORM, headers = [], oauth }: Capture = {},
) {
  const fields = Object.entries({ ...PROTOCOL, ...oauth, oauth_signature: signature })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}="${encodeURIComponent(value)}"`);
  return [
    `${method ?? (body ? 'POST' : 'GET')} ${/^https?:/i.test(url) ? url : `https://api.test/r${url}`} HTTP/1.1`,
    `Authorization: OAuth ${fields.join(', ')}`,
    ...headers,
    ...(body ? [`Content-Type: ${type}`] : []),
    '',
    body ?? '',
  ].join('\r\n');
}

export const idsOf = ({ explanations }) => explanations.map(({ mistakes }) => mistakes.map(({ id }) => id));
