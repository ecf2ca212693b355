import { problemFacts, problemFindings } from '@shared/problem-facts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareBaseStrings } from './compare';
import { findProblem } from './find';
import { challenge, rejection, sentAt } from './testing/responses';

const RUNS = { seed: 5849, numRuns: 2000 };
const FRAGMENTS = [
  ...'{}[]<>"\'\\/&;,:=%+ \n',
  ...[
    'oauth_problem=',
    'oauth_problem',
    'token_used',
    'debug_sbs=GET&',
    'oauth_parameters_rejected=',
    '%26',
    '%3D',
  ],
  ...[
    'oauth_acceptable_timestamps=',
    '1-999999999999999',
    'OAuth ',
    '\\u00',
    '&#x1F600;',
    '&amp;',
    '%E9',
    '\ud800',
  ],
  ...[
    '<![CDATA[',
    ']]>',
    '<!--',
    '<script>',
    '<oauth_parameter name="oauth_problem">',
    '{"error":"',
    '<error>',
  ],
];
const soup = fc
  .array(fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...FRAGMENTS) }, fc.string({ maxLength: 4 })), {
    size: 'medium',
  })
  .map((pieces) => pieces.join(''));

test('any header and body can be read, and every field points inside the response', () => {
  const opening = fc.constantFrom('', '{"error":"', '<html>', '<error>', 'oauth_problem=');
  let found = 0;
  fc.assert(
    fc.property(soup, opening, soup, fc.constantFrom(200, 401, null), (header, start, rest, status) => {
      const body = start + rest;
      const problem = findProblem({ ...challenge(header), status, body }, sentAt(1_700_000_000));
      if (!problem) return;
      found++;
      expect([...problemFacts(problem), ...problemFindings(problem)]).not.toContain(undefined);
      for (const { place } of problem.fields) {
        expect(place.start).toBeLessThanOrEqual(place.end);
        expect(place.end).toBeLessThanOrEqual((place.in === 'body' ? body : header).length);
      }
    }),
    RUNS,
  );
  expect(found).toBeGreaterThan(RUNS.numRuns / 10);
});

test('any advice survives a header, a form and JSON', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (advice) => {
      const responses = [
        challenge(`OAuth oauth_problem="token_used", oauth_problem_advice="${encodeURIComponent(advice)}"`),
        rejection(String(new URLSearchParams({ oauth_problem_advice: advice, oauth_problem: 'token_used' }))),
        rejection(JSON.stringify({ oauth_problem: 'token_used', oauth_problem_advice: advice })),
      ];
      for (const response of responses) expect(findProblem(response)?.advice).toBe(advice);
    }),
    { ...RUNS, numRuns: 500 },
  );
});

test('two texts compare as identical exactly when they are', () => {
  fc.assert(
    fc.property(soup, soup, soup, (shared, a, b) => {
      const differences = (left, right) => compareBaseStrings(left, right, ['A', 'B']).differences;
      expect(differences(shared + a, shared + a)).toEqual([]);
      expect(differences(shared + a, shared + b).length > 0).toBe(a !== b);
    }),
    { ...RUNS, numRuns: 500 },
  );
});

test('XML entities are neither expanded nor fetched', () => {
  const levels = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
  const body = `<?xml version="1.0"?><!DOCTYPE response [<!ENTITY e0 "ha">${levels.join('')}<!ENTITY file SYSTEM "secret.txt">]>
    <response><oauth_parameter name="oauth_problem">token_used</oauth_parameter>
    <oauth_parameter name="oauth_problem_advice">&e30; &file;</oauth_parameter></response>`;
  expect(findProblem(rejection(body))).toMatchObject({ code: 'token_used', advice: '&e30; &file;' });
});

// Large enough that anything quadratic would run into the time limit.
const FULL = 2 ** 19;

test.each([
  ...[
    '"',
    '\\"',
    ' ',
    '\n',
    'a',
    'a ',
    'a=',
    '&',
    '&oauth_',
    '&#1',
    '%',
    '[',
    ']',
    '{"a":',
    '1,',
    '<',
    '<a>',
    '<a',
    '</a>x',
  ],
  ...['<!--', '<![CDATA[', '<script>', 'oauth_problem=', 'OAuth version ', 'Error: ', '<oauth_x>x</oauth_x>'],
])('a body or header full of %j is read to the end', (piece) => {
  const filler = piece.repeat(FULL / piece.length);
  for (const opening of ['', '<error>', '[[', '{"error":"', 'a=b&oauth_problem=']) {
    const response = { ...challenge('OAuth oauth_problem=token_used'), body: opening + filler };
    expect(findProblem(response)?.code).toBe('token_used');
    expect(findProblem(rejection(opening + filler))?.inferred).toBeUndefined();
  }
  expect(findProblem(challenge(`OAuth oauth_problem=token_used, ${filler}`))?.code).toBe('token_used');
});
