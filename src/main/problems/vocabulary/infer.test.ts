import { expect, test } from 'vitest';
import { findProblem } from '../find';
import { pointedAt, rejection } from '../testing/responses';

const BASE = 'POST&https%3A%2F%2Fexample.com%2F&a%3Db';
const json = JSON.stringify;
const x = (code, message) => json({ errors: [{ code, message }] });
const wp = (code, message = 'Übersetzt') => json({ code, message, data: { status: 401 } });
const woo = (message) => wp('woocommerce_rest_authentication_error', message);
const mastercard = (ReasonCode, Description = '') =>
  json({
    Errors: { Error: [{ Source: 'Gateway', ReasonCode, Description, Recoverable: false, Details: null }] },
  });
const flickr = (code, message) => json({ stat: 'fail', code, message });
const wiki = (info) => json({ error: { code: 'mwoauth-invalid-authorization', info: `Not valid: ${info}` } });

test.each([
  ['X', x(32, 'Could not authenticate you.'), 'signature_invalid'],
  ['X', x(32, ' Could\u00a0not authenticate you '), 'signature_invalid'],
  ['X', x(89, 'Invalid or expired token.'), 'token_rejected'],
  ['X', x(135, 'Timestamp out of bounds.'), 'timestamp_refused'],
  ['X', x(215, 'Bad Authentication data.'), 'parameter_absent'],
  ['WooCommerce', woo('Invalid signature - provided signature does not match.'), 'signature_invalid'],
  ['WooCommerce', woo('Invalid signature - signature method is invalid.'), 'signature_method_rejected'],
  ['WooCommerce', woo('Invalid timestamp.'), 'timestamp_refused'],
  ['WooCommerce', woo('Consumer key is invalid.'), 'consumer_key_unknown'],
  ['WooCommerce', woo('Invalid nonce - nonce has already been used.'), 'nonce_used'],
  ['WooCommerce', wp('woocommerce_rest_authentication_missing_parameter'), 'parameter_absent'],
  [
    'WooCommerce',
    x('woocommerce_api_authentication_error', 'Consumer Key is invalid'),
    'consumer_key_unknown',
  ],
  ['WordPress', wp('json_oauth1_signature_mismatch'), 'signature_invalid'],
  ['WordPress', wp('json_oauth1_invalid_timestamp'), 'timestamp_refused'],
  ['WordPress', wp('json_oauth1_nonce_already_used'), 'nonce_used'],
  ['WordPress', wp('json_oauth1_missing_parameter'), 'parameter_absent'],
  ['WordPress', wp('json_oauth1_invalid_signature_method'), 'signature_method_rejected'],
  ['WordPress', wp('json_oauth1_invalid_token'), 'token_rejected'],
  ['WordPress', wp('json_oauth1_expired_token'), 'token_expired'],
  ['WordPress', wp('json_oauth1_consumer_mismatch'), 'token_rejected'],
  ['WordPress', wp('json_oauth1_invalid_verifier'), 'verifier_invalid'],
  ['WordPress', wp('json_oauth1_invalid_callback'), 'parameter_rejected'],
  ['WordPress', wp('json_oauth1_unauthorized_token'), 'permission_unknown'],
  ['Magento 2', json({ message: 'Invalid signature' }), 'signature_invalid'],
  ['Magento 2', json({ message: 'The signatire is invalid. Verify and try again.' }), 'signature_invalid'],
  ['Magento 2', 'oauth_problem=The+signature+is+invalid.+Verify+and+try+again.', 'signature_invalid'],
  ['Magento 2', 'oauth_problem=Consumer key has expired', 'consumer_key_rejected'],
  [
    'NetSuite',
    json({ status: 401, 'o:errorDetails': [{ detail: 'No.', 'o:errorCode': 'INVALID_LOGIN' }] }),
    'token_rejected',
  ],
  [
    'NetSuite',
    json({ error: { code: 'INVALID_LOGIN_ATTEMPT', message: 'Invalid login attempt.' } }),
    'token_rejected',
  ],
  [
    'NetSuite',
    '<s:Envelope><s:Body><s:Fault><faultcode>soapenv:Server.userException</faultcode><faultstring>Invalid login attempt.</faultstring></s:Fault></s:Body></s:Envelope>',
    'token_rejected',
  ],
  ['Mastercard', mastercard('AUTHENTICATION_FAILED'), 'signature_invalid'],
  ['Mastercard', mastercard('INVALID_BODY_HASH'), 'signature_invalid'],
  ['Mastercard', mastercard('INVALID_OAUTH_TIMESTAMP'), 'timestamp_refused'],
  ['Mastercard', mastercard('OAUTH_NONCE_USED'), 'nonce_used'],
  ['Mastercard', mastercard('INVALID_OAUTH_SIGNATURE_METHOD'), 'signature_method_rejected'],
  [
    'Mastercard',
    '<Errors><Error><ReasonCode>INVALID_KEY_ID</ReasonCode></Error></Errors>',
    'consumer_key_unknown',
  ],
  ['Flickr', flickr(97, 'Missing signature'), 'parameter_absent'],
  ['Flickr', flickr(98, 'Invalid auth token'), 'token_rejected'],
  ['Flickr', flickr(100, 'Invalid API Key (Key has invalid format)'), 'consumer_key_unknown'],
  ['Garmin', 'Invalid signature for signature method HMAC-SHA1', 'signature_invalid'],
  ['Trello', 'Invalid Signature', 'signature_invalid'],
  ['MediaWiki', wiki('Invalid signature'), 'signature_invalid'],
  ['MediaWiki', wiki('Invalid consumer'), 'consumer_key_unknown'],
  ['MediaWiki', wiki('Nonce already used: abc'), 'nonce_used'],
  ['python-oauth2', 'OAuth error: OAuth version 2.0 not supported.', 'version_rejected'],
  [
    'python-oauth2',
    'Signature method X not supported try one of the following: HMAC-SHA1',
    'signature_method_rejected',
  ],
  ['python-oauth2', json({ error: 'Missing oauth_signature.' }), 'parameter_absent'],
])('%s: %s', (from, body, code) => {
  for (const status of [401, null]) {
    expect(findProblem(rejection(body, status)), `at ${status}`).toMatchObject({ code, inferred: { from } });
  }
});

test.each([
  flickr(96, 'Invalid signature'),
  wiki('Invalid signature'),
  'Error: An error occurred in the OAuth protocol: Invalid signature',
  json({ error: 'mwoauth-oauth-exception', message: 'Invalid signature' }),
  `Invalid signature. Expected signature base string: ${BASE}`,
])('a refusal with status 200 is found in %s', (body) => {
  expect(findProblem(rejection(body, 200))?.code).toBe('signature_invalid');
});

test.each([
  mastercard(
    'AUTHENTICATION_FAILED',
    `OAuth signatures did not match. Acceptable signature base string: ${BASE}`,
  ),
  `Invalid signature. Expected signature base string: ${BASE}\n`,
  `Error: Invalid signature. Expected signature base string: b'${BASE}'`,
])('the base string is read from %s', (body) => {
  const problem = findProblem(rejection(body));
  expect(problem.serverBaseString).toBe(BASE);
  expect(pointedAt(rejection(body), problem, 'base string')).toBe(BASE);
});

test.each([
  [
    wp('json_oauth1_missing_parameter', 'Missing OAuth parameters oauth_token, oauth_nonce'),
    ['oauth_token', 'oauth_nonce'],
  ],
  ['Parameter not found: oauth_consumer_key', ['oauth_consumer_key']],
])('missing parameters are read from %s', (body, names) => {
  expect(findProblem(rejection(body)).parametersAbsent).toEqual(names);
});

test('Mastercard’s range of timestamps is read', () => {
  const description =
    'Bad Request - Invalid OAuth Timestamp\nMinimum allowed: 1700000000\nMaximum allowed: 1700001800\nReceived: 5';
  const problem = findProblem(rejection(mastercard('INVALID_OAUTH_TIMESTAMP', description), 400));
  expect(problem.acceptableTimestamps).toEqual([1700000000, 1700001800]);
});

test('one line of a traceback is the message', () => {
  const body = 'Traceback:\r\n\r\n  File "app.py"\r\noauth2.Error: Missing oauth_signature.\r\nMore';
  expect(findProblem(rejection(body, 500)).inferred.message).toBe('oauth2.Error: Missing oauth_signature.');
});

test('NetSuite’s challenge is enough without its body', () => {
  const header = 'OAuth realm="123456", error="token_rejected", error_description="Invalid login attempt."';
  expect(findProblem({ status: 401, headers: [['WWW-Authenticate', header]], body: '' })).toMatchObject({
    code: 'token_rejected',
    inferred: { from: 'NetSuite', message: 'Invalid login attempt.' },
  });
});

test.each([
  x(32, 'Out of stock'),
  json({ title: 'Unauthorized', type: 'about:blank', status: 401, detail: 'Unauthorized' }),
  json({ error: { code: 'INVALID_REQUEST', message: 'Field x is required' } }),
  json({ message: 'Not found' }),
  mastercard('INVALID_INPUT_VALUE'),
])('nothing is inferred from %s', (body) => {
  expect(findProblem(rejection(body))).toBeNull();
});
