// Which mistakes are searched, in what order, and for how long.

import { KEY_MISTAKES } from '../mistakes/key';
import { LOGGED_MISTAKES, OTHER_BASE_STRING } from '../mistakes/logged';
import type { Mistake } from '../mistakes/mistake';
import { OUTPUT_MISTAKES } from '../mistakes/output';
import { MISTAKES } from '../mistakes/table';
import { OTHER_SCHEME } from '../mistakes/target';
import type { Scene } from '../scene';
import { baseStringGoal, signatureGoal } from './goals';
import { type SearchOptions, type SearchResult, search } from './search';
import type { Variant } from './variants';

export const SEARCH_BUDGET_MS = 5000;
/** Each further search that a logged base string brings gets this share of the budget. */
const FURTHER_SHARE = 0.2;

// What is read off a log can explain almost anything, so it comes after the mistakes that have a name.
const WITH_LOGGED = [...MISTAKES, ...LOGGED_MISTAKES];
const AS_LOGGED = [OTHER_BASE_STRING, ...KEY_MISTAKES, ...OUTPUT_MISTAKES];

export function searchForSignature(scene: Scene, options: SearchOptions): SearchResult {
  const goal = signatureGoal(scene);
  const free = scene.schemeKnown ? [] : [OTHER_SCHEME];
  const named = search(scene, MISTAKES, goal, { ...options, free });
  if (named.matches.length > 0 || scene.logged.length === 0) return named;
  const further = { ...options, free, budgetMs: options.budgetMs * FURTHER_SHARE };
  const found = firstFound([WITH_LOGGED, AS_LOGGED], (mistakes) => search(scene, mistakes, goal, further));
  if (!found) return named;
  return { ...found, tried: named.tried + found.tried, elapsedMs: named.elapsedMs + found.elapsedMs };
}

export function searchForBaseString(scene: Scene, baseString: string, options: SearchOptions): Variant[][] {
  const further = { ...options, budgetMs: options.budgetMs * FURTHER_SHARE };
  const goal = baseStringGoal(baseString);
  return (
    firstFound([MISTAKES, WITH_LOGGED], (mistakes) => search(scene, mistakes, goal, further))?.matches ?? []
  );
}

function firstFound(
  tables: (readonly Mistake[])[],
  run: (mistakes: readonly Mistake[]) => SearchResult,
): SearchResult | undefined {
  for (const mistakes of tables) {
    const result = run(mistakes);
    if (result.matches.length > 0) return result;
  }
  return undefined;
}
