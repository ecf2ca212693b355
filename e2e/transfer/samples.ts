import type { OAuth1Auth, RequestDraft } from '@shared/request';
import { newOAuth1Auth, newRequest } from '@shared/request-defaults';
import { PROVIDER_CREDENTIALS } from '../providers';

// The secrets are plain because oauthlib decodes a PLAINTEXT signature twice unless it is in the header.
export const CREDENTIALS = { ...PROVIDER_CREDENTIALS, consumerKey: 'key with spaces', token: 'token+/=' };

/** Text that a shell or a language would act on if it were quoted wrongly. */
export const AWKWARD = `it's "quoted" $(echo x) \`echo y\` $HOME \${a} {$b} \\n \\ ?> !! [1] é 😀`;

export const FIELDS = [
  ['text', `${AWKWARD}\nsecond line\r\n\tthird`],
  ['a', '2'],
  ['a', '10'],
  ['a-b', '+&='],
  ['empty', ''],
];

const QUERY = "filter[1][gt]=70&q=it's%20%22$(x)%22+%2B%0Aé&a=1&bare";
const QUERY_PARAMETERS = [
  ['filter[1][gt]', '70'],
  ['q', `it's "$(x)" +\né`],
  ['a', '1'],
  ['bare', ''],
];

/** What a provider should have verified, in sorted order. */
export const PARAMETERS = [...QUERY_PARAMETERS, ...FIELDS].toSorted();

export const row = ([name = '', value = '']: string[]) => ({ name, value, enabled: true });

export function awkwardRequest(origin: string, auth: Partial<OAuth1Auth>): RequestDraft {
  return newRequest({
    method: 'POST',
    url: `${origin}/orders/café?${QUERY}`,
    body: { kind: 'form', fields: FIELDS.map(row) },
    auth: newOAuth1Auth({ ...CREDENTIALS, ...auth }),
  });
}

/** Every family of method in every placement, with each digest in turn. */
export const SIGNINGS = (['header', 'query', 'body'] as const).flatMap((placement, index) => {
  const digest = ['SHA1', 'SHA256', 'SHA512'][index];
  return [`HMAC-${digest}`, `RSA-${digest}`, 'PLAINTEXT'].map((signatureMethod) => ({
    signatureMethod,
    placement,
  }));
});

/** Needs a variable named `base`. */
export function postmanCollection() {
  const oauth1 = {
    ...PROVIDER_CREDENTIALS,
    signatureMethod: 'HMAC-SHA256',
    addParamsToHeader: true,
    nonce: 'old',
  };
  const body = { mode: 'urlencoded', urlencoded: [{ key: 'note', value: 'a b' }] };
  return {
    info: { name: 'Shop' },
    auth: { type: 'oauth1', oauth1 },
    item: [
      { name: 'List orders', request: '{{base}}/orders?filter[1][gt]=70' },
      { name: 'Add order', request: { method: 'POST', url: '{{base}}/orders', body } },
      { name: 'Status', request: { url: '{{base}}/status', auth: { type: 'digest' } } },
    ],
  };
}
