import { expect, test } from 'vitest';
import { compareBaseStrings } from './compare';

const NAMES = ['A', 'B'];
const base = (parameters, uri = 'http://x.test/p', method = 'GET') =>
  [method, uri, parameters].map(encodeURIComponent).join('&');

test.each([
  [base('a=1'), base('a=1', 'http://x.test/p', 'POST'), 'The method is “GET” in A and “POST” in B.'],
  [base('a=1'), base('a=1', 'http://y.test/p'), 'The host is “x.test” in A and “y.test” in B.'],
  [base('a=1'), base('a=1', 'http://x.test:8080/p'), 'The URI has the port “8080” only in B.'],
  [base('a=1'), base('a=1', 'http://x.test/p/'), 'The path ends in a slash only in B.'],
  [base('a=1'), base('a=1', 'http://x.test/p?a=1'), 'The URI has the query “a=1” only in B.'],
  [
    base('', 'http://x/a%2Fb'),
    base('', 'http://x/a/b'),
    'The path is encoded as “/a%2Fb” in A and “/a/b” in B.',
  ],
  [base('a=1'), base('a=2'), '“a” is “1” in A and “2” in B.'],
  [base('a=1'), base('a='), '“a” is “1” in A and empty in B.'],
  [base('a=1&a=2'), base('a=2'), '“a=1” is signed only in A.'],
  [base('a=1'), base('a=1&realm=r'), '“realm=r” is signed only in B.'],
  [base('a=~'), base('a=%7E'), '“a” is encoded as “a=~” in A and “a=%7E” in B.'],
  [base('a.b=1'), base('a_b=1'), 'One parameter is named “a.b” in A and “a_b” in B.'],
  [base('a10=1&a2=1'), base('a2=1&a10=1'), '“a10” is sorted before “a2” in A, and after it in B.'],
  [
    base('a=1&b=2'),
    'GET&http%3A%2F%2Fx.test%2Fp&a=1&b=2',
    'The joined parameters are not encoded again in B.',
  ],
  ['GET&u&a%3D1', 'GET&u&a%3d1', 'The second pass of encoding makes “a” “a%3D1” in A and “a%3d1” in B.'],
  ['GET&u&', 'GET&u', 'They differ in the “&” between parts.'],
  [
    base('a=x%20y'),
    base('a=x%2By'),
    '“a” is “x y” in A and “x+y” in B. One side has a plus where the other has a space.',
  ],
  [
    base('f%5B1%5D%5Bgt%5D=70&f%5B1%5D%5Blt%5D=90'),
    base('f=Array'),
    'Bracketed names such as “f[1][gt]” in A are collapsed into “f=Array” in B.',
  ],
])('%s against %s', (left, right, sentence) => {
  expect(compareBaseStrings(left, right, NAMES).differences).toEqual([sentence]);
});

test('rows line up by parameter', () => {
  const { rows } = compareBaseStrings(base('a=1&b=2&d=4&e=5'), base('a=1&c=3&d=9&e=5'), NAMES);
  expect(rows.map(({ left, right, status }) => [left, right, status])).toEqual([
    ['GET', 'GET', 'same'],
    ['http://x.test/p', 'http://x.test/p', 'same'],
    ['a=1', 'a=1', 'same'],
    ['b=2', null, 'left-only'],
    [null, 'c=3', 'right-only'],
    ['d=4', 'd=9', 'changed'],
    ['e=5', 'e=5', 'same'],
  ]);
});

test('ten thousand differences are lined up, and only counted in words', () => {
  const many = (value) => base(Array.from({ length: 10_000 }, (_, index) => `p=${value}${index}`).join('&'));
  const { rows, differences } = compareBaseStrings(many('a'), many('b'), NAMES);
  expect(rows).toHaveLength(10_002);
  expect(differences.at(-1)).toBe('There are 9988 more differences.');
});
