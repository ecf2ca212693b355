import { problemFacts, problemFindings } from '@shared/problem-facts';
import { describe, expect, test } from 'vitest';
import { findProblem } from './find';
import { pointedAt, rejection, sentAt } from './testing/responses';

const NOW = 1_700_000_000;
const DATE = 'Tue, 14 Nov 2023 22:13:20 GMT';
const dated = (body, status = 401) => ({ status, headers: [['date', DATE]], body });
const refused = (range) => `oauth_problem=timestamp_refused&oauth_acceptable_timestamps=${range}`;

describe('the clock', () => {
  test('is read from the middle of the accepted range', () => {
    const problem = findProblem(rejection(refused('1699999700-1700000300')), sentAt(NOW + 425));
    expect(problem.clock).toEqual({ error: 425, offset: -425 });
    expect(problemFindings(problem)).toEqual([
      'The timestamp sent is 7 min 5 s ahead of the server’s clock.',
    ]);
    expect(problemFacts(problem)).toEqual([
      { label: 'Accepted times', text: '2023-11-14 22:08:20 UTC to 2023-11-14 22:18:20 UTC' },
    ]);
  });

  test('is read from a Date header only when that lies in the range', () => {
    expect(findProblem(dated(refused('0-1700000600')), sentAt(NOW + 900)).clock.offset).toBe(-900);
    expect(findProblem(dated(refused('1700003300-1700003900')), sentAt(NOW)).clock.offset).toBe(3600);
  });

  test('is not read from a range in milliseconds', () => {
    const problem = findProblem(rejection(refused('1699999700000-1700000300000')), sentAt(NOW));
    expect(problem.clock).toBeUndefined();
    expect(problem.notes).toEqual([expect.stringContaining('milliseconds')]);
  });

  test('tells a pinned timestamp from a wrong clock', () => {
    const problem = findProblem(dated('oauth_problem=timestamp_refused'), sentAt(NOW, NOW - 86_400));
    expect(problem.clock).toEqual({ error: -86_400, offset: 0 });
  });

  test.each([
    'Error: An error occurred in the OAuth protocol: Expired timestamp, yours 1700000900, ours 1700000000',
    'Expired timestamp: given 1700000900 and now 1700000000 has a greater difference than threshold 300',
  ])('is read from “%s”', (body) => {
    expect(findProblem(rejection(body), sentAt(NOW + 900)).clock).toEqual({ error: 900, offset: -900 });
  });

  test('explains a bare 401 only when it is far off', () => {
    const response = dated('Unauthorized');
    const problem = findProblem(response, sentAt(NOW - 301));
    expect(problem).toMatchObject({ code: 'timestamp_refused', inferred: { from: 'the Date header' } });
    expect(pointedAt(response, problem, 'date')).toBe(DATE);
    expect(findProblem(response, sentAt(NOW - 300))).toBeNull();
    expect(findProblem(dated('', 200), sentAt(NOW - 9000))).toBeNull();
    expect(findProblem(response)).toBeNull();
  });

  test('is mentioned when a provider has one answer for everything', () => {
    const body = '{"error":{"code":"INVALID_LOGIN_ATTEMPT","message":"Invalid login attempt."}}';
    expect(findProblem(dated(body), sentAt(NOW + 600)).clock.error).toBe(600);
    expect(findProblem(dated(body), sentAt(NOW)).clock).toBeUndefined();
  });
});

describe('an echoed base string', () => {
  const OURS =
    'GET&http%3A%2F%2Fexample.com%2Fa&oauth_consumer_key%3Dk%26oauth_nonce%3Dn%26oauth_signature_method%3DHMAC-SHA1%26oauth_timestamp%3D1700000000';
  const findings = (echo) =>
    problemFindings(findProblem(rejection(`oauth_problem=signature_invalid&debug_sbs=${echo}`), sentAt(NOW)));

  test('that equals ours leaves only the key', () => {
    expect(findings(OURS)).toEqual([expect.stringContaining('the key must be what differs')]);
  });

  test('that differs is put in words', () => {
    expect(findings(OURS.replace('http', 'https'))).toEqual([
      'The scheme is “http” in ours and “https” in the server’s.',
    ]);
  });
});
