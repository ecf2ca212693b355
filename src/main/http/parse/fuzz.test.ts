import { execFileSync } from 'node:child_process';
import { WorkbenchError } from '@shared/failure';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseCapture } from './capture';
import { parseRawResponse } from './raw-response';
import { splitScript } from './shell-words';
import { damaged } from './testing/damage';

const SAMPLES = [
  'POST /p?a=1 HTTP/1.1\r\nHost: a.test\r\nA: b,\r\n c\r\nTransfer-Encoding: chunked\r\n\r\n3\r\na=1\r\n0\r\n\r\n',
  ':method: GET\n:path: /\n:authority: a.test\ncontent-length: 2\n\nab',
  '* Connected to a.test\n> GET / HTTP/1.1\n> Host: a.test\n>\n< HTTP/1.1 100 Continue\n<\n< HTTP/2 401\n<\nno',
  String.raw`curl -sXPUT "a.test/\[1\]" -H $'A: \u00e9\x41' -F 'f=@a;type=b' --data-urlencode a=b -m 1 -u a`,
  'curl ^"a.test^" ^\n -d ^"^{^\\^"a^\\^":1^}^"',
];

function readsOrExplains(text: string) {
  for (const parse of [parseCapture, parseRawResponse]) {
    try {
      parse(text);
    } catch (error) {
      expect(error).toBeInstanceOf(WorkbenchError);
    }
  }
}

it.each(SAMPLES)('reads or explains any damage to %j', (sample) => {
  fc.assert(fc.property(damaged(sample), readsOrExplains), { seed: 5849, numRuns: 400 });
});

// At this length a scan that is quadratic runs for minutes, and the test times out.
it.each([' ', '\n', ' \n', '\r', '\\', '"', '^', '/', 'a', 'a,\n', '> \n', '$ ', ' -H a:b', ' -b a=b'])(
  'gets through a long run of %j',
  (unit) => {
    const run = unit.repeat(200_000 / unit.length);
    for (const start of [
      '',
      'curl a',
      'curl ^"a',
      'GET /',
      'GET / HTTP/1.1\nHost: a\nA:',
      'HTTP/1.1 200 OK\n\n',
    ]) {
      readsOrExplains(`${start}${run}x`);
    }
  },
);

it('splits words as bash does', () => {
  const from = (...pieces: string[]) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((chosen) => chosen.join(''));
  const part = fc.oneof(
    from('a', ' ', '"', '\\', '$', '\n', 'é', '^').map((text) => `'${text}'`),
    from('a', ' ', "'", '\\"', '\\\\', '\\$', '\\n', '\\\n', '\n').map((text) => `"${text}"`),
    from('z', ' ', '"', "\\'", '\\\\', '\\n', '\\t', '\\x41', '\\101', '\\xc3\\xa9', '\\q').map(
      (text) => `$'${text}'`,
    ),
    fc.constantFrom('a', '\\ ', '\\"', "\\'", '\\\\', 'a#'),
  );
  const words = fc.sample(fc.array(part, { minLength: 1, maxLength: 4 }), { seed: 5849, numRuns: 500 });
  const command = `printf '%s\\0' ${words.map((parts) => parts.join('')).join(' ')}`;
  const byBash = execFileSync('bash', ['-c', command]).toString().split('\0').slice(0, -1);
  expect(splitScript(command).commands[0]?.slice(2)).toEqual(byBash);
});
