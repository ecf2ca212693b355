import {
  type Collection,
  type CollectionRequest,
  newCollection,
  newFolder,
  newVariable,
} from '@shared/collection';
import { exampleRequest, SANDBOX_CREDENTIALS, SANDBOX_VARIABLE, sandboxAuth } from '@shared/example';
import type { OAuth1Auth, RequestDraft } from '@shared/request';
import { DEFAULT_SETTINGS, newOAuth1Auth, newRequest } from '@shared/request-defaults';

const ORIGIN = `{{${SANDBOX_VARIABLE}}}`;
const ORDERS = '{{api}}/orders';

const row = (name: string, value: string) => ({ name, value, enabled: true });

function example(name: string, description: string, fields: Partial<RequestDraft>): CollectionRequest {
  const request = newRequest({ url: ORDERS, auth: { kind: 'inherit' }, ...fields });
  return { kind: 'request', name, description, request };
}

/** The sandbox's credentials are public, so they stay in the files and need no keyring. */
const signed = (fields: Partial<OAuth1Auth>) => ({
  auth: newOAuth1Auth({ ...SANDBOX_CREDENTIALS, ...fields }),
});

const rejected = (status: number, fields: Partial<OAuth1Auth>) => ({
  ...signed(fields),
  settings: { ...DEFAULT_SETTINGS, expectedStatus: status },
});

const signing = () => [
  example(
    'In the query',
    'The OAuth parameters go in the URL. The base string is the same as with a header.',
    {
      ...signed({ placement: 'query' }),
    },
  ),
  example('HMAC-SHA256', 'Only the digest and oauth_signature_method differ from HMAC-SHA1.', {
    ...signed({ signatureMethod: 'HMAC-SHA256' }),
  }),
  example(
    'PLAINTEXT',
    'The signature is the secrets themselves, so it is masked, and needs HTTPS in real use.',
    {
      ...signed({ signatureMethod: 'PLAINTEXT' }),
    },
  ),
  example(
    'Consumer only',
    'With no token, the key still ends in "&".',
    signed({ token: '', tokenSecret: '' }),
  ),
  example('JSON with a body hash', 'A JSON body is not signed, but oauth_body_hash brings its digest in.', {
    method: 'POST',
    body: { kind: 'json', text: '{\n  "sku": "{{sku}}",\n  "quantity": 2\n}\n' },
    ...signed({ bodyHash: 'auto' }),
  }),
];

const rejections = () => [
  example(
    'Wrong secret',
    'The consumer secret is in the token secret’s field too. Send it: the base strings agree, so the key is at fault.',
    rejected(401, { tokenSecret: SANDBOX_CREDENTIALS.consumerSecret }),
  ),
  example(
    'Old timestamp',
    'The timestamp is pinned in 2001. Send it to see the window that the server accepts.',
    rejected(401, { timestamp: '1000000000' }),
  ),
  example('Unknown version', 'Send it, then pick an accepted version from the problem.', {
    ...rejected(400, { version: '2.0' }),
  }),
];

/** A tour of the features that runs, and passes, against the built-in sandbox. */
export function exampleCollection(): Collection {
  return newCollection('Examples', {
    description:
      'A tour on the built-in sandbox. Requests inherit these credentials unless they have their own.',
    auth: sandboxAuth(ORIGIN),
    variables: [newVariable('api', `${ORIGIN}/api`), newVariable('sku', 'TEA-001')],
    environments: [
      { name: 'Sandbox', variables: [newVariable('sku', 'TEA-002')] },
      { name: 'Awkward characters', variables: [newVariable('sku', 'thé & café + 100% *~!')] },
    ],
    items: [
      example(
        'List orders',
        'Brackets are just characters in a name. The credentials come from the collection.',
        {
          url: exampleRequest(ORIGIN).url,
        },
      ),
      example(
        'Create an order',
        'Form fields are signed. Change the environment to give {{sku}} another value.',
        {
          method: 'POST',
          body: { kind: 'form', fields: [row('sku', '{{sku}}'), row('quantity', '2')] },
        },
      ),
      example('Repeated parameters', 'Equal names are sorted by value, and an empty value is still signed.', {
        url: `${ORDERS}?status=shipped&status=new&note=`,
        disabledParams: [{ position: 3, name: 'page', value: '2' }],
      }),
      newFolder('Ways to sign', { items: signing() }),
      newFolder('Rejections', {
        description: 'Each of these fails on purpose. Their expected status makes that a pass in the runner.',
        items: rejections(),
      }),
    ],
  });
}
