import { DRAFT_2007_NUMBERS, PROBLEM_CODES } from '@shared/problem';
import { describe, expect, test } from 'vitest';
import { findProblem } from './find';
import { challenge, pointedAt, rejection } from './testing/responses';

const BASE = 'GET&http%3A%2F%2Fexample.com%2Fa&b%3Dc%2520d%26oauth_nonce%3Dn';

describe('codes', () => {
  test.each(PROBLEM_CODES)('%s is found in a header and in a body', (code) => {
    expect(findProblem(challenge(`OAuth oauth_problem="${code}"`))?.code).toBe(code);
    expect(findProblem(rejection(`oauth_problem=${code}`))?.code).toBe(code);
  });

  test('the numbers of the 2007 draft get their names', () => {
    const numbers = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
    expect(numbers.map((number) => findProblem(rejection(`oauth_problem=${number}`))?.code)).toEqual([
      'version_rejected',
      'consumer_key_unknown',
      'consumer_key_rejected',
      'consumer_key_refused',
      'token_rejected',
      'token_used',
      'token_expired',
      'signature_method_rejected',
      'timestamp_refused',
      'nonce_used',
    ]);
    expect(Object.keys(DRAFT_2007_NUMBERS)).toHaveLength(10);
    expect(findProblem(rejection('oauth_problem=7'))?.notes).toEqual([expect.stringContaining('2007')]);
  });

  test.each(['11', 'internal_error', 'constructor', '__proto__'])('the unknown value %s is kept', (code) => {
    expect(findProblem(rejection(`oauth_problem=${code}`))?.code).toBe(code);
  });
});

describe('companions', () => {
  test.each([
    ['oauth_acceptable_versions=1.9-1.10', { acceptableVersions: ['1.9', '1.10'], notes: [] }],
    ['oauth_acceptable_timestamps=1700000000-1700000600', { acceptableTimestamps: [1700000000, 1700000600] }],
    ['oauth_parameters_absent=oauth_token%26a%2526b', { parametersAbsent: ['oauth_token', 'a&b'] }],
    [
      'oauth_parameters_rejected=a%3Dx%2526y%26a%3D%25C3%25A9%2Bz%26flag',
      {
        parametersRejected: [
          ['a', 'x&y'],
          ['a', 'é z'],
          ['flag', ''],
        ],
      },
    ],
    ['oauth_problem_advice=One%0A%3Cb%3E+100%25%2C+two', { advice: 'One\n<b> 100%, two' }],
    ['oauth_error_code=401&oauth_error_text=Not+allowed', { errorCode: 401, errorText: 'Not allowed' }],
  ])('%s', (field, expected) => {
    expect(findProblem(rejection(`oauth_problem=token_used&${field}\r\n`))).toMatchObject(expected);
  });

  test.each([
    ['oauth_problem=parameter_absent', /oauth_parameters_absent should come with parameter_absent/],
    ['oauth_problem=timestamp_refused&oauth_acceptable_timestamps=soon', /two numbers.*“soon”/],
    ['oauth_problem=version_rejected&oauth_acceptable_versions=1.10-1.9', /ends before it starts/],
    ['oauth_problem=token_used&oauth_problem=nonce_used', /body gives oauth_problem twice/],
  ])('%s gets a note', (body, note) => {
    expect(findProblem(rejection(body))?.notes).toEqual([expect.stringMatching(note)]);
  });

  test('the header wins over a body that disagrees, and the body adds what the header lacks', () => {
    const response = challenge('OAuth oauth_problem="token_expired"');
    const problem = findProblem({ ...response, body: 'oauth_problem=token_revoked&oauth_problem_advice=Hi' });
    expect(problem).toMatchObject({ code: 'token_expired', advice: 'Hi' });
    expect(problem?.notes).toEqual([expect.stringMatching(/disagree.*token_expired.*token_revoked/)]);
  });

  test('a plus is a plus in a header, and agrees with a space in the body', () => {
    const response = challenge('OAuth oauth_problem="nonce_used", oauth_problem_advice="a+b"');
    const problem = findProblem({ ...response, body: 'oauth_problem=nonce_used&oauth_problem_advice=a+b' });
    expect(problem).toMatchObject({ advice: 'a+b', notes: [] });
  });
});

describe('WWW-Authenticate', () => {
  test.each([
    [['OAuth realm="a, b", oauth_problem="token_used"']],
    [['oauth OAUTH_PROBLEM = TOKEN_USED']],
    [['Basic realm="x", OAuth oauth_problem=token_used, Bearer realm="y"']],
    [['Negotiate YII=, OAuth realm="say \\"oauth_problem=no\\"",oauth_problem="token%5Fused"']],
    [['Basic realm="x"', 'OAuth realm="y"', 'OAuth oauth_problem="token_used"']],
    [['OAuth oauth_problem=token_used&oauth_problem_advice=x']],
    [['OAuth realm=x; oauth_problem=token_used;']],
    [['OAuth oauth_problem="token_used']],
  ])('%j', (values) => {
    expect(findProblem({ ...challenge(...values), status: 200 })?.code).toBe('token_used');
  });

  test('a field points at its header and its characters', () => {
    const response = challenge('Basic realm="x"', 'OAuth realm="y", oauth_problem="nonce_used"');
    expect(findProblem(response)?.fields[0]?.place).toEqual({ in: 'header', index: 1, start: 17, end: 43 });
  });
});

describe('bodies', () => {
  const BODIES = {
    form: ['a=1&oauth_problem=token_expired\n', 'oauth_problem=token_expired'],
    xml: [
      `<?xml version="1.0"?>\n<response>\n <oauth_parameter name='oauth_problem'> token_expired </oauth_parameter></response>`,
      'token_expired',
    ],
    json: ['{"response":{"oauth_problem":"token_expired"}}', 'token_expired'],
    'Magento JSON': [
      '{"messages":{"error":[{"code":401,"message":"oauth_problem=token_expired"}]}}',
      'oauth_problem=token_expired',
    ],
    'Magento XML': [
      '<magento_api><messages><error><data_item><message><![CDATA[No: oauth_problem=token_expired.]]></message></data_item></error></messages></magento_api>',
      'oauth_problem=token_expired',
    ],
    'Tomcat HTML': [
      '<html><head><title>HTTP Status 401 – Unauthorized</title><style>p>b{}</style></head><body><h1>x</h1><p><b>Message</b> &#39;oauth_problem&#61;token_expired</p><hr></body></html>',
      'oauth_problem&#61;token_expired',
    ],
    'Yahoo JSON': [
      '{"error":{"lang":"en-US","description":"Please log in\\u002e OAuth oauth_problem=\\"token_expired\\", realm=\\"yahooapis.com\\""}}',
      'oauth_problem=\\"token_expired\\"',
    ],
    'Yahoo XML': [
      '<yahoo:error><yahoo:description>Please log in. OAuth oauth_problem=&quot;token_expired&quot;, realm="yahooapis.com"</yahoo:description></yahoo:error>',
      'oauth_problem=&quot;token_expired&quot;',
    ],
    prose: ['Error: it failed (oauth_problem=token_expired). Try again.', 'oauth_problem=token_expired'],
  };

  test.each(Object.entries(BODIES))('%s is read at any status, and pointed at', (_, [body, raw]) => {
    for (const status of [200, 401, 404, 500, null]) {
      const response = { status, headers: [['Content-Type', 'image/png']], body };
      const problem = findProblem(response);
      expect(problem?.code, `at ${status}`).toBe('token_expired');
      expect(pointedAt(response, problem, 'oauth_problem')).toBe(raw);
    }
  });

  test('the XML form has its references undone, and no more', () => {
    const parameter = (name, value) => `<oauth_parameter name="oauth_${name}">${value}</oauth_parameter>`;
    const body = `<response>${parameter('error_code', 400)}${parameter('problem', 'parameter_absent')}${parameter('parameters_absent', 'a&amp;b%20c')}${parameter('problem_advice', '1+1 &lt; 100%25&#10;<![CDATA[<b>]]>')}</response>`;
    expect(findProblem(rejection(body, 200))).toMatchObject({
      errorCode: 400,
      parametersAbsent: ['a', 'b c'],
      advice: '1+1 < 100%25\n<b>',
    });
  });

  test('E*TRADE puts a comma between fields', () => {
    const body =
      '<html><body><h1>HTTP Status 401 - oauth_problem=timestamp_refused,oauth_acceptable_timestamps=10-20</h1></body></html>';
    expect(findProblem(rejection(body))).toMatchObject({
      code: 'timestamp_refused',
      acceptableTimestamps: [10, 20],
    });
  });

  test('Yahoo’s own value is kept, with a hint', () => {
    const body = '{"error":{"description":"OAuth oauth_problem=\\"OST_OAUTH_SIGNATURE_INVALID_ERROR\\""}}';
    expect(findProblem(rejection(body))).toMatchObject({
      code: 'OST_OAUTH_SIGNATURE_INVALID_ERROR',
      notes: ['Its name suggests signature_invalid.'],
    });
  });

  test.each([
    `oauth_problem=signature_invalid&debug_sbs=${BASE}`,
    `oauth_problem=signature_invalid&debug_sbs=${BASE}&oauth_problem_advice=x\n`,
    `oauth_problem=signature_invalid&debug_sbs=${encodeURIComponent(BASE)}&a=b`,
    `oauth_problem=signature_invalid&oauth_signature_base_string=${encodeURIComponent(BASE)}&oauth_signature_method=RSA-SHA1`,
    `{"Code":401,"Message":"oauth_problem=signature_invalid&debug_sbs=${BASE.replaceAll('&', '\\u0026')}"}`,
  ])('the base string is read from %s', (body) => {
    expect(findProblem(rejection(body))?.serverBaseString).toBe(BASE);
  });
});

describe('a mere mention', () => {
  const page = (content) =>
    `<!doctype html><html><head><title>Fixing 401 errors</title></head><body><h1>Guide</h1><p>Read on.</p>${content}</body></html>`;

  test.each([
    page('<p>If you get oauth_problem=token_expired, renew.</p>'),
    page('<pre>oauth_problem=parameter_absent&amp;oauth_parameters_absent=oauth_token</pre>'),
    page('<p>Invalid signature. Expected signature base string: GET&amp;http%3A</p>'),
    'A response body may contain: oauth_problem=parameter_absent\n<response><oauth_parameter name="oauth_problem">token_expired</oauth_parameter></response>',
    'The message to look for is Expected signature base string: and what follows it.',
    '# Errors\n\nOne server says “Parameter not found: oauth_consumer_key”.',
    'https://example.com/callback?a=1&oauth_problem=user_refused',
    '{"parameters":[["q","oauth_problem=token_expired"]]}',
    '{"items":[{"error":"oauth_problem=token_expired","oauth_problem":"token_expired"}]}',
    '{"posts":[{"text":"Expected signature base string: GET&http"}]}',
    '{"message":"Why do I get oauth_problem=token_expired?"}',
    '<rss><channel><item><title>oauth_problem=token_expired</title></item></channel></rss>',
  ])('in %s is no problem', (body) => {
    for (const status of [200, 404, null])
      expect(findProblem(rejection(body, status)), `at ${status}`).toBeNull();
  });

  test.each([
    page('<p>See the oauth_problem parameter.</p>'),
    page('<a href="/help?oauth_problem=token_expired">Help</a><!-- oauth_problem=token_used -->'),
    page('<script>if (a<b) show("oauth_problem=token_expired")</script>'),
    'oauth_problem=',
  ])('in %s is no problem even in a 401', (body) => {
    expect(findProblem(rejection(body))).toBeNull();
  });

  test('in a realm is no problem', () => {
    expect(findProblem(challenge('Basic realm="oauth_problem=token_used"'))).toBeNull();
  });
});
