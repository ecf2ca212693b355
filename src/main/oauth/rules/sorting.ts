// Orders that providers and mistaken signers use in place of RFC 5849 §3.4.1.3.2.
import type { EncodedParameter } from '@shared/trace';
import { type Change, compareBytes } from '../dialect';
import { isIndex, splitBrackets } from './brackets';

export const sortWith =
  (compare: (a: EncodedParameter, b: EncodedParameter) => number): Change =>
  () => ({ sort: (parameters) => parameters.toSorted(compare) });

/** PHP's `strnatcmp`: a run of digits counts as a number, or as a fraction when it starts with a zero. */
export function compareNaturally(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; ) {
    const left = digitsAt(a, index);
    const right = left && digitsAt(b, index);
    const isWhole = left[0] !== '0' && right[0] !== '0';
    const order = right
      ? (isWhole && left.length - right.length) || compareBytes(left, right)
      : a.charCodeAt(index) - b.charCodeAt(index);
    if (order !== 0) return order;
    index += right.length || 1;
  }
  return a.length - b.length;
}

function digitsAt(text: string, start: number): string {
  let end = start;
  while (text.charAt(end) >= '0' && text.charAt(end) <= '9') end++;
  return text.slice(start, end);
}

export const naturalOrder = sortWith(
  (a, b) => compareNaturally(a.name, b.name) || compareNaturally(a.value, b.value),
);

/** PHP's `ksort` over the names before they are encoded: two integers compare as numbers. */
export const ksortOrder = sortWith(({ parameter: a }, { parameter: b }) =>
  isIndex(a.name) && isIndex(b.name) ? Number(a.name) - Number(b.name) : compareBytes(a.name, b.name),
);

export const topLevelOrder: Change = () => ({
  sort: (parameters) =>
    parameters
      .map((encoded) => ({ encoded, root: splitBrackets(encoded.parameter.name)[0] }))
      .sort((a, b) => compareBytes(a.root, b.root))
      .map(({ encoded }) => encoded),
});
