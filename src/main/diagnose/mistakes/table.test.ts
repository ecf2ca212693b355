import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { diagnose } from '../diagnose';
import { capture, GET, hmac, idsOf, OAUTH, SECRETS } from '../testing/captures';
import { WRONG_SIGNATURES } from '../testing/wrong-signatures';
import { LOGGED_MISTAKES, OTHER_BASE_STRING } from './logged';
import { MISTAKES } from './table';

const ALL_IDS = [...MISTAKES, ...LOGGED_MISTAKES, OTHER_BASE_STRING].map(({ id }) => id);

describe('each mistake', () => {
  test.each(WRONG_SIGNATURES)(
    '%s',
    (id, { signed, key, secrets, signature, logged, dialect, ...request }) => {
      const diagnosis = diagnose({
        request: capture(signature ?? hmac(signed, key), request),
        secrets: { ...SECRETS, ...secrets },
        baseString: logged ? signed : undefined,
        dialect,
      });
      expect(idsOf(diagnosis)).toContainEqual([id]);
      const explanation = diagnosis.explanations.find(({ mistakes }) => mistakes[0].id === id);
      expect(explanation.baseString).toBe(signed);
      expect(explanation.mistakes[0].where).toMatch(/\w.*\.$/);
      if (key) expect(explanation.key.text).toBe(key);
    },
  );
});

// These two never differ from a plain mistake, so they only ever appear as its likely call.
const STAND_INS = [
  ['encoder-encode-uri-component', '?a=%21%27', "a%3D!'", 'marks-unencoded', 'encodeURIComponent'],
  ['encoder-quote-plus', '?a=%20~', 'a%3D%2B~', 'space-as-plus', 'quote_plus'],
];

test.each(STAND_INS)('%s is named as the likely call', (_, url, signed, id, call) => {
  const diagnosis = diagnose({
    request: capture(hmac(`${GET}${signed}%26${OAUTH}`), { url }),
    secrets: SECRETS,
  });
  expect(idsOf(diagnosis)).toEqual([[id]]);
  expect(diagnosis.explanations[0].mistakes[0].likelyCalls.join()).toContain(call);
});

test('every mistake has a case above', () => {
  const tested = [...WRONG_SIGNATURES, ...STAND_INS].map(([id]) => id);
  expect(ALL_IDS.filter((id) => !tested.includes(id))).toEqual([]);
});

test('the manual lists every mistake', () => {
  const manual = readFileSync(new URL('../../../../docs/diagnose.md', import.meta.url), 'utf8');
  expect(ALL_IDS.filter((id) => !manual.includes(`\`${id}\``))).toEqual([]);
});
