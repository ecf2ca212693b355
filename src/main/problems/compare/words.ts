import type { SideNames } from '@shared/comparison';
import { quote } from '../quote';
import type { Match } from './align';
import { decodeFully, type Piece, type SignedPair } from './split';

const URI_PARTS = /^(?:([^:/?]*):\/\/)?(\[[^\]]*\]|[^:/?]*)(?::([^/?]*))?([^?]*)(?:\?(.*))?$/s;
const URI_PART_NAMES = ['scheme', 'host', 'port', 'path', 'query'];

function contrast(subject: string, left: string, right: string, names: SideNames): string {
  const shown = (text: string) => (text === '' ? 'empty' : quote(text));
  return `${subject} ${shown(left)} in ${names[0]} and ${shown(right)} in ${names[1]}.`;
}

export function describeMethod(left: Piece, right: Piece, names: SideNames): string[] {
  return left.raw === right.raw ? [] : [contrast('The method is', left.raw, right.raw, names)];
}

export function describeUri(left: Piece, right: Piece, names: SideNames): string[] {
  if (left.raw === right.raw) return [];
  if (left.text === right.text) return [contrast('The URI is encoded as', left.raw, right.raw, names)];
  const leftParts = URI_PARTS.exec(left.text) ?? [];
  const rightParts = URI_PARTS.exec(right.text) ?? [];
  const sentences = URI_PART_NAMES.flatMap((part, index) => {
    const [a = '', b = ''] = [leftParts[index + 1], rightParts[index + 1]];
    if (a === b) return [];
    if (!a || !b) return `The URI has the ${part} ${quote(a || b)} only in ${names[a ? 0 : 1]}.`;
    if (a === `${b}/` || b === `${a}/`) {
      return `The path ends in a slash only in ${names[a.length > b.length ? 0 : 1]}.`;
    }
    return contrast(`The ${part} is${decodeFully(a) === decodeFully(b) ? ' encoded as' : ''}`, a, b, names);
  });
  return sentences.length > 0 ? sentences : [contrast('The URI is', left.text, right.text, names)];
}

export function describePairs(matches: readonly Match[], names: SideNames, compareRaw: boolean): string[] {
  const sentences: string[] = [];
  const leftOnly: SignedPair[] = [];
  const rightOnly: SignedPair[] = [];
  let previous: SignedPair | undefined;
  for (const match of matches) {
    if (!match.right) leftOnly.push(match.left);
    else if (!match.left) rightOnly.push(match.right);
    else {
      sentences.push(...describePair(match.left, match.right, names, compareRaw));
      if (match.moved && previous) sentences.push(describeOrder(previous, match.left, names));
      previous = match.left;
    }
  }
  return [...sentences, ...describeUnmatched(leftOnly, rightOnly, names)];
}

function describePair(left: SignedPair, right: SignedPair, names: SideNames, compareRaw: boolean): string[] {
  const name = quote(left.name);
  if (left.name !== right.name) return [contrast('One parameter is named', left.name, right.name, names)];
  if (left.value !== right.value) {
    const sentence = contrast(`${name} is`, left.value, right.value, names);
    const plusForSpace = left.value.replaceAll('+', ' ') === right.value.replaceAll('+', ' ');
    return [plusForSpace ? `${sentence} One side has a plus where the other has a space.` : sentence];
  }
  if (left.text !== right.text) return [contrast(`${name} is encoded as`, left.text, right.text, names)];
  if (compareRaw && left.raw !== right.raw) {
    return [contrast(`The second pass of encoding makes ${name}`, left.raw, right.raw, names)];
  }
  return [];
}

function describeOrder(first: SignedPair, second: SignedPair, names: SideNames): string {
  const label = (pair: SignedPair) => quote(first.name === second.name ? pair.text : pair.name);
  return `${label(first)} is sorted before ${label(second)} in ${names[0]}, and after it in ${names[1]}.`;
}

/** Bracketed names on one side and their bare stem on the other are one fault, and get one sentence. */
function describeUnmatched(left: SignedPair[], right: SignedPair[], names: SideNames): string[] {
  const sentences: string[] = [];
  const told = new Set<SignedPair>();
  const sides = [
    { pairs: left, others: right, here: names[0], there: names[1] },
    { pairs: right, others: left, here: names[1], there: names[0] },
  ];
  for (const { pairs, others, here, there } of sides) {
    const stems = new Map(others.map((pair) => [pair.name, pair]));
    for (const pair of pairs) {
      const bracket = pair.name.indexOf('[');
      const stem = bracket > 0 ? stems.get(pair.name.slice(0, bracket)) : undefined;
      if (!stem) continue;
      if (!told.has(stem)) {
        sentences.push(
          `Bracketed names such as ${quote(pair.name)} in ${here} are collapsed into ${spelt(stem)} in ${there}.`,
        );
      }
      told.add(stem).add(pair);
    }
  }
  const rest = sides.flatMap(({ pairs, here }) =>
    pairs.filter((pair) => !told.has(pair)).map((pair) => `${spelt(pair)} is signed only in ${here}.`),
  );
  return [...sentences, ...rest];
}

function spelt({ name, value }: SignedPair): string {
  return quote(`${name}=${value}`);
}
