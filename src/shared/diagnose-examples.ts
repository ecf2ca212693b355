import type { DiagnoseInput } from './diagnosis';

const secrets = { consumerSecret: 'example-secret' };
const rejection = (body: string) =>
  `HTTP/1.1 401 Unauthorized\nDate: Thu, 09 Oct 2025 08:53:21 GMT\n\n${body}`;

/** Each signature and echo here is the real output of the software that its title names. */
export const DIAGNOSE_EXAMPLES: readonly { title: string; input: DiagnoseInput }[] = [
  {
    title: 'A Magento filter signed by npm request',
    input: {
      request: `GET http://shop.example/api/rest/orders?filter[1][attribute]=entity_id&filter[1][gt]=70&page=1 HTTP/1.1
Authorization: OAuth oauth_consumer_key="example-key",oauth_nonce="8f14e45fceea167a",oauth_signature_method="HMAC-SHA1",oauth_timestamp="1760000000",oauth_token="example-token",oauth_version="1.0",oauth_signature="TdsQIbI29FGxxhwX%2Bu%2BkeYf91Hk%3D"`,
      response: rejection(
        '{"messages":{"error":[{"code":401,"message":"oauth_problem=signature_invalid"}]}}',
      ),
      secrets: { ...secrets, tokenSecret: 'example-token-secret' },
    },
  },
  {
    title: 'Two mistakes in a PHP script',
    input: {
      request: `curl https://api.example.com/v1/orders/7 \\
  -H 'Authorization: OAuth oauth_consumer_key="example-key", oauth_nonce="c9f0f895fb98ab91", oauth_signature_method="HMAC-SHA256", oauth_timestamp="1760000000", oauth_signature="IzoILdYlk4ej4i0m%2Fc6MPTEvvWoqm6AA9h8jDF%2F9HUk%3D"' \\
  -d 'status=on+hold&note=ships+in+%7E3+days%2A'`,
      response: rejection('oauth_problem=signature_invalid'),
      secrets,
    },
  },
  {
    title: 'A right signature that PHP’s OAuthProvider refuses',
    input: {
      request:
        'GET https://api.example.com/items?f[1][gt]=70&oauth_consumer_key=example-key&oauth_nonce=45c48cce2e2d7fbd&oauth_signature_method=HMAC-SHA1&oauth_timestamp=1760000000&oauth_signature=k%2FU8jGAhrpYXnYJSWUf1PoxjC4E%3D',
      response: rejection(
        'oauth_problem=signature_invalid&debug_sbs=GET&https%3A%2F%2Fapi.example.com%2Fitems&f%3DArray%26oauth_consumer_key%3Dexample-key%26oauth_nonce%3D45c48cce2e2d7fbd%26oauth_signature_method%3DHMAC-SHA1%26oauth_timestamp%3D1760000000',
      ),
      secrets,
    },
  },
];
