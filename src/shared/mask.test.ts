import { expect, test } from 'vitest';
import { maskSecrets } from './mask';

test.each([
  [
    'OAuth oauth_signature_method="PLAINTEXT", oauth_signature="ja893SD9%26"',
    'OAuth oauth_signature_method="PLAINTEXT", oauth_signature="••••••••"',
  ],
  [
    '/?oauth_signature=a%26b&oauth_signature_method=PLAINTEXT-Accessor HTTP/1.1',
    '/?oauth_signature=••••••••&oauth_signature_method=PLAINTEXT-Accessor HTTP/1.1',
  ],
  ['Host: h\r\nAuthorization: Basic dTpw\r\n', 'Host: h\r\nAuthorization: Basic ••••••••\r\n'],
  ['Bearer abc.def', 'Bearer ••••••••'],
  ['oauth_token=t&oauth_token_secret=s%2B&x=1', 'oauth_token=t&oauth_token_secret=••••••••&x=1'],
  ['{"oauth_token_secret": "s"}', '{"oauth_token_secret": "••••••••"}'],
  ['oauth_accessor_secret%3Da%2526b%26oauth_nonce%3Dn', 'oauth_accessor_secret%3D••••••••%26oauth_nonce%3Dn'],
])('masks %j', (text, masked) => {
  expect(maskSecrets(text)).toBe(masked);
});

test('leaves an HMAC signature, which is no secret', () => {
  const header =
    'OAuth oauth_signature_method="HMAC-SHA1", oauth_signature="74KNZJeDHnMBp0EMJ9ZHt%2FXKycU%3D"';
  expect(maskSecrets(header)).toBe(header);
});
