// Which mistakes are searched, in what order, and for how long.

import type { Pair } from '@shared/wire';
import type { BaseStringPart } from '../../oauth/dialect';
import { KEY_MISTAKES } from '../mistakes/key';
import { LOGGED_MISTAKES, OTHER_BASE_STRING } from '../mistakes/logged';
import type { Mistake } from '../mistakes/mistake';
import { OUTPUT_MISTAKES } from '../mistakes/output';
import { MISTAKES } from '../mistakes/table';
import { OTHER_SCHEME } from '../mistakes/target';
import { givesSignature, type Scene } from '../scene';
import { baseStringGoal, signatureGoal } from './goals';
import { type SearchOptions, type SearchResult, search } from './search';
import type { Variant } from './variants';

export const SEARCH_BUDGET_MS = 5000;
/** A request up to this size gets far longer than it needs, so that a busy machine cannot change its verdict. */
const ORDINARY = { parameters: 30, characters: 2000, budgetMs: 60_000 };
/** Each further search that a logged base string brings gets this share of the budget. */
const FURTHER_SHARE = 0.2;

// What is read off a log can explain almost anything, so it comes after the mistakes that have a name.
const WITH_LOGGED = [...MISTAKES, ...LOGGED_MISTAKES];
const AS_LOGGED = [OTHER_BASE_STRING, ...KEY_MISTAKES, ...OUTPUT_MISTAKES];

export function budgetFor({ parameters, url }: Scene): number {
  const characters = parameters.reduce(
    (sum, { name, value }) => sum + name.length + value.length,
    url.path.length,
  );
  const isOrdinary = parameters.length <= ORDINARY.parameters && characters <= ORDINARY.characters;
  return isOrdinary ? ORDINARY.budgetMs : SEARCH_BUDGET_MS;
}

export function searchForSignature(given: Scene, options: SearchOptions): SearchResult {
  if (!given.hasSecrets) return { matches: [], depth: 0, tried: 0, complete: false, elapsedMs: 0 };
  const scene = rememberingSecondPass(given);
  // A logged base string that gives the signature is a nearer goal: it spares trying every key.
  const signed = scene.logged.find(({ baseString }) => givesSignature(scene, baseString));
  const goal = signed ? baseStringGoal(signed.baseString) : signatureGoal(scene);
  const free = scene.schemeKnown ? [] : [OTHER_SCHEME];
  const named = search(scene, MISTAKES, goal, { ...options, free });
  if (named.matches.length > 0 || scene.logged.length === 0) return named;
  const further = { ...options, free, budgetMs: options.budgetMs * FURTHER_SHARE };
  const found = firstFound([WITH_LOGGED, AS_LOGGED], (mistakes) => search(scene, mistakes, goal, further));
  if (!found) return named;
  return { ...found, tried: named.tried + found.tried, elapsedMs: named.elapsedMs + found.elapsedMs };
}

export function searchForBaseString(given: Scene, baseString: string, options: SearchOptions): Variant[][] {
  const scene = rememberingSecondPass(given);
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

/** Many candidates in a row share their joined parameters, and encoding those is the costliest step. */
function rememberingSecondPass(scene: Scene): Scene {
  const { rules } = scene.dialect;
  const last = { method: ['', ''], uri: ['', ''], parameters: ['', ''] } satisfies Record<
    BaseStringPart,
    Pair
  >;
  const encodePart = (text: string, part: BaseStringPart) => {
    if (last[part][0] !== text) last[part] = [text, rules.encodePart(text, part)];
    return last[part][1];
  };
  return { ...scene, dialect: { ...scene.dialect, rules: { ...rules, encodePart } } };
}
