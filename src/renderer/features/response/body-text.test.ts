import { expect, test } from 'vitest';
import { bodyText } from './body-text';

const show = (body, options = {}) =>
  bodyText({ response: { headers: [], binary: false, body }, pretty: false, masked: true, ...options });

test('a usual body is wrapped by the editor, and keeps its lines', () => {
  const body = 'x'.repeat(5000);
  expect(show(body)).toEqual({ text: body, wrap: true, highlight: undefined });
});

test('a long body has its long lines broken, between whole characters', () => {
  const { text, wrap } = show(`short\n${'😀'.repeat(70_000)}`);
  const [first, ...lines] = text.split('\n');
  expect([first, wrap]).toEqual(['short', false]);
  expect(lines).toEqual([...Array(437).fill('😀'.repeat(160)), '😀'.repeat(80)]);
});

test('a place is found again after masking and breaking, and a secret is masked before it is broken', () => {
  const before = `${'x'.repeat(130)}&oauth_token_secret=${'s3cret'.repeat(20)}&${'x'.repeat(200_000)}&`;
  const place = { start: before.length, end: before.length + 13 };
  const { text, highlight } = show(`${before}oauth_problem=nonce_used`, { place });
  expect(text.slice(highlight.start, highlight.end).replace('\n', '')).toBe('oauth_problem');
  expect(text).not.toContain('s3cret');
});
