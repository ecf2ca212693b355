import { PROBLEM_CODES, type ProblemCode } from '@shared/problem';
import { REPORT_FORMS } from '@shared/sandbox/defaults';
import { XMLParser } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { type Answer, send, type TestSandbox, testSandbox } from '../testing/client';

const NOW = 1_700_000_000;
const now = () => NOW * 1000;

interface Provocation {
  status: number;
  draft?: string;
  companions?: Record<string, unknown>;
  provoke(sandbox: TestSandbox): Promise<Answer>;
}

const after =
  (...change: Parameters<TestSandbox['change']>) =>
  (sandbox: TestSandbox) => {
    sandbox.change(...change);
    return sandbox.call('/api/orders?a%20b=c%26d');
  };

const PROVOCATIONS: Record<ProblemCode, Provocation> = {
  version_rejected: {
    status: 400,
    draft: '1',
    companions: { oauth_acceptable_versions: '1.9-1.10' },
    provoke: after({ type: 'settings', fields: { minVersion: '1.9', maxVersion: '1.10' } }),
  },
  parameter_absent: {
    status: 400,
    companions: { oauth_parameters_absent: 'account&x%26y' },
    provoke: after({ type: 'settings', fields: { requiredParameters: ['account', 'a b', 'x&y'] } }),
  },
  parameter_rejected: {
    status: 400,
    companions: { oauth_parameters_rejected: 'a%20b=c%26d' },
    provoke: after({ type: 'settings', fields: { rejectedParameters: ['a b'] } }),
  },
  timestamp_refused: {
    status: 401,
    draft: '9',
    companions: { oauth_acceptable_timestamps: '1700000600-1700001200' },
    provoke: after({ type: 'settings', fields: { clockSkewSeconds: 900 } }),
  },
  nonce_used: {
    status: 401,
    draft: '10',
    async provoke({ sign }) {
      const { request } = sign('/api/orders');
      await send(request);
      return send(request);
    },
  },
  signature_method_rejected: {
    status: 400,
    draft: '8',
    provoke: after({ type: 'settings', fields: { signatureMethods: ['HMAC-SHA256'] } }),
  },
  signature_invalid: {
    status: 401,
    companions: { oauth_signature_base_string: expect.stringContaining('orders&a%2520b%3Dc%2526d%26oauth_') },
    provoke: after({ type: 'consumer', key: 'sandbox-consumer', fields: { secret: 'rotated' } }),
  },
  consumer_key_unknown: {
    status: 401,
    draft: '2',
    provoke: after({ type: 'remove-consumer', key: 'sandbox-consumer' }),
  },
  consumer_key_rejected: {
    status: 401,
    draft: '3',
    provoke: after({ type: 'consumer', key: 'sandbox-consumer', fields: { status: 'blocked' } }),
  },
  consumer_key_refused: {
    status: 429,
    draft: '4',
    provoke: after({ type: 'consumer', key: 'sandbox-consumer', fields: { status: 'throttled' } }),
  },
  token_used: {
    status: 401,
    draft: '6',
    async provoke({ allowedToken, exchange }) {
      const allowed = await allowedToken();
      await exchange(allowed);
      return exchange(allowed);
    },
  },
  token_expired: {
    status: 401,
    draft: '7',
    provoke: after({ type: 'token', key: 'sandbox-token', fields: { expiresAt: NOW } }),
  },
  token_revoked: {
    status: 401,
    provoke: after({ type: 'token', key: 'sandbox-token', fields: { status: 'revoked' } }),
  },
  token_rejected: { status: 401, draft: '5', provoke: after({ type: 'remove-token', key: 'sandbox-token' }) },
  verifier_invalid: {
    status: 401,
    provoke: async ({ allowedToken, exchange }) => exchange({ ...(await allowedToken()), verifier: 'guess' }),
  },
  additional_authorization_required: {
    status: 401,
    provoke: after({ type: 'token', key: 'sandbox-token', fields: { status: 'needs-authorization' } }),
  },
  permission_unknown: {
    status: 401,
    provoke: async ({ requestToken, exchange }) => exchange(await requestToken()),
  },
  permission_denied: {
    status: 401,
    async provoke({ requestToken, decide, exchange }) {
      const temporary = await requestToken();
      await decide(temporary, 'deny');
      return exchange(temporary);
    },
  },
  user_refused: {
    status: 429,
    async provoke({ allowedToken, change, exchange }) {
      const allowed = await allowedToken();
      change({ type: 'settings', fields: { refuseUser: true } });
      return exchange(allowed);
    },
  },
};

// These read a report without any of the workbench's own parsers.
function inHeader({ headers }: Answer) {
  const fields = (headers.get('www-authenticate') ?? '').matchAll(/(oauth_\w+)="([^"]*)"/g);
  return Object.fromEntries(Array.from(fields, ([, name, value = '']) => [name, decodeURIComponent(value)]));
}

function inXml({ body }: Answer) {
  const parser = new XMLParser({ ignoreAttributes: false, parseTagValue: false, htmlEntities: true });
  const fields: Record<string, string>[] = parser.parse(body).response.oauth_parameter;
  return Object.fromEntries(fields.map((field) => [field['@_name'], field['#text']]));
}

describe.each(REPORT_FORMS)('in the form "%s"', (reportForm) => {
  test.each(PROBLEM_CODES)('%s comes from a real state', async (code) => {
    const { status, draft = code, companions, provoke } = PROVOCATIONS[code];
    const answer = await provoke(await testSandbox({ now, settings: { reportForm, realm: 'Photos' } }));
    const report = {
      oauth_problem: reportForm === '2007' ? draft : code,
      oauth_problem_advice: expect.stringMatching(/\w \w/),
      ...companions,
    };
    expect(answer.status).toBe(status);
    expect(answer.headers.get('www-authenticate')).toMatch(/^OAuth realm="Photos"/);
    expect(inHeader(answer)).toEqual(reportForm === 'body' || reportForm === 'xml' ? {} : report);
    if (reportForm === 'header') expect(answer.body).not.toContain('oauth_');
    else expect(reportForm === 'xml' ? inXml(answer) : answer.form).toEqual(report);
  });

  test('oauth_error_in_response_body puts the status in the body', async () => {
    const { call } = await testSandbox({ settings: { reportForm }, token: { status: 'revoked' } });
    const answer = await call('/api/orders', { errorInBody: true });
    expect(reportForm === 'xml' ? inXml(answer) : answer.form).toMatchObject({
      oauth_problem: 'token_revoked',
      oauth_error_code: '401',
      oauth_error_text: 'Unauthorized',
    });
  });

  test('advice stays text', async () => {
    const advice = '<img src=x onerror="alert(1)">\nX-Injected: é & </response>';
    const { call } = await testSandbox({ settings: { reportForm, advice }, token: { status: 'revoked' } });
    const answer = await call('/api/orders');
    const report = reportForm === 'xml' ? inXml(answer) : { ...answer.form, ...inHeader(answer) };
    expect(report.oauth_problem_advice).toBe(advice);
    expect(answer.body).not.toContain('<img');
    expect(answer.headers.has('x-injected')).toBe(false);
  });
});

test('a base string too long for a header is echoed in the body', async () => {
  const { sign } = await testSandbox({ settings: { reportForm: 'header' } });
  const { request, trace } = sign(`/api/orders?q=${'%C3%A9'.repeat(5000)}`, { tokenSecret: 'wrong' });
  const answer = await send(request);
  expect(inHeader(answer).oauth_problem).toBe('signature_invalid');
  expect(answer.form.oauth_signature_base_string).toBe(trace.baseString);
});

test.each(['HMAC-SHA1', 'PLAINTEXT'])(
  'a bad %s signature gives away no key or signature',
  async (signatureMethod) => {
    const { sign, call } = await testSandbox({ now });
    const auth = { signatureMethod, nonce: 'pinned' };
    const answer = await call('/api/orders', { ...auth, tokenSecret: 'wrong' });
    const said = JSON.stringify([answer.form, inHeader(answer)]);
    expect(answer.problem).toBe('signature_invalid');
    expect(said).not.toContain('-secret');
    expect(said).not.toContain(sign('/api/orders', auth).trace.signature);
  },
);
