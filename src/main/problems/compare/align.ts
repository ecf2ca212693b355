import type { SignedPair } from './split';

export type Match =
  | { left: SignedPair; right: SignedPair; moved: boolean }
  | { left: SignedPair; right: null }
  | { left: null; right: SignedPair };

/** From the surest likeness to the loosest. The last is a name as PHP rewrites it. */
const LIKENESSES: ((pair: SignedPair) => string)[] = [
  ({ text }) => text,
  ({ name, value }) => JSON.stringify([name, value]),
  ({ name }) => name,
  ({ name, value }) => JSON.stringify([name.toLowerCase().replace(/[ .+]/g, '_'), value]),
];

/** Lines two parameter lists up in the left one's order, with the right one's extras where they fall. */
export function alignPairs(left: readonly SignedPair[], right: readonly SignedPair[]): Match[] {
  const partners = findPartners(left, right);
  const taken = new Set(partners.values());
  const matches: Match[] = [];
  let reached = 0;
  const addExtrasBefore = (position: number) => {
    for (const pair of right.slice(reached, position)) {
      if (!taken.has(pair)) matches.push({ left: null, right: pair });
    }
    reached = Math.max(reached, position);
  };

  let previous = -1;
  for (const pair of left) {
    const partner = partners.get(pair);
    if (partner) {
      addExtrasBefore(partner.position);
      matches.push({ left: pair, right: partner, moved: partner.position < previous });
      previous = partner.position;
    } else {
      matches.push({ left: pair, right: null });
    }
  }
  addExtrasBefore(right.length);
  return matches;
}

function findPartners(left: readonly SignedPair[], right: readonly SignedPair[]) {
  const partners = new Map<SignedPair, SignedPair>();
  const free = new Set(right.toReversed());
  for (const likeness of LIKENESSES) {
    const waiting = new Map<string, SignedPair[]>();
    for (const pair of free) {
      const alike = waiting.get(likeness(pair));
      if (alike) alike.push(pair);
      else waiting.set(likeness(pair), [pair]);
    }
    for (const pair of left) {
      const partner = partners.has(pair) ? undefined : waiting.get(likeness(pair))?.pop();
      if (!partner) continue;
      partners.set(pair, partner);
      free.delete(partner);
    }
  }
  return partners;
}
