import type { BaseStringComparison, ComparedRow, SideNames } from '@shared/comparison';
import { alignPairs, type Match } from './compare/align';
import { type Piece, splitBaseString } from './compare/split';
import { describeMethod, describePairs, describeUri } from './compare/words';

const MOST_SENTENCES = 12;

/** Compares two base strings part by part and parameter by parameter. Neither has to be well formed. */
export function compareBaseStrings(left: string, right: string, names: SideNames): BaseStringComparison {
  const a = splitBaseString(left);
  const b = splitBaseString(right);
  const matches = alignPairs(a.pairs, b.pairs);
  // When one side skipped the second pass, every pair differs for that one reason.
  const compareRaw = a.secondPass === b.secondPass;

  const differences = [
    ...describeMethod(a.method, b.method, names),
    ...describeUri(a.uri, b.uri, names),
    ...(compareRaw ? [] : [`The joined parameters are not encoded again in ${names[a.secondPass ? 1 : 0]}.`]),
    ...describePairs(matches, names, compareRaw),
  ];
  if (differences.length === 0 && left !== right) differences.push('They differ in the “&” between parts.');

  const rows = [
    pairedRow('method', a.method, b.method, true),
    pairedRow('uri', a.uri, b.uri, true),
    ...matches.map((match) => parameterRow(match, compareRaw)),
  ];
  return { names, rows, differences: abridge(differences) };
}

function pairedRow(part: ComparedRow['part'], left: Piece, right: Piece, compareRaw: boolean): ComparedRow {
  const form = compareRaw && left.text === right.text && left.raw !== right.raw ? 'raw' : 'text';
  return {
    part,
    left: left[form],
    right: right[form],
    status: left[form] === right[form] ? 'same' : 'changed',
  };
}

function parameterRow(match: Match, compareRaw: boolean): ComparedRow {
  const part = 'parameter';
  if (!match.right) return { part, left: match.left.text, right: null, status: 'left-only' };
  if (!match.left) return { part, left: null, right: match.right.text, status: 'right-only' };
  const row = pairedRow(part, match.left, match.right, compareRaw);
  return match.moved && row.status === 'same' ? { ...row, status: 'moved' } : row;
}

function abridge(sentences: string[]): string[] {
  if (sentences.length <= MOST_SENTENCES + 1) return sentences;
  return [
    ...sentences.slice(0, MOST_SENTENCES),
    `There are ${sentences.length - MOST_SENTENCES} more differences.`,
  ];
}
