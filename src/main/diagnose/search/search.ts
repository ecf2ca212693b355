import type { SearchProgress, SearchReport } from '@shared/diagnosis';
import type { Mistake } from '../mistakes/mistake';
import type { Scene } from '../scene';
import type { Goal } from './goals';
import { type Choice, Stage } from './stage';
import { newWork } from './steps';
import { dialectWith, type Variant, variantsOf } from './variants';

const MOST_MISTAKES = 3;
const PROGRESS_INTERVAL_MS = 100;

export interface SearchOptions {
  budgetMs: number;
  /** Mistakes that do not count, because the input leaves open which way is right. */
  free?: Mistake[];
  onProgress?(progress: SearchProgress): void;
}

export interface SearchResult extends SearchReport {
  /** Every smallest set of variants that meets the goal. */
  matches: Variant[][];
}

/**
 * Tries no mistakes, then every one, every two and every three, and stops at the first size that meets
 * the goal. It walks the pipeline depth first, so a step runs once for all that is tried after it.
 */
export function search(
  scene: Scene,
  mistakes: readonly Mistake[],
  goal: Goal,
  options: SearchOptions,
): SearchResult {
  const { budgetMs, free = [], onProgress } = options;
  const started = performance.now();
  const variants = variantsOf(mistakes, scene, goal);
  const stages = goal.steps.map((step) => new Stage(step, variants, scene, free, inTime));
  // Each step writes fields of its own, so one record serves the whole walk.
  const work = newWork(scene);
  const path: Choice[] = [];
  const matches: Variant[][] = [];
  let depth = 0;
  let tried = 0;
  let complete = true;
  let nextReport = started + PROGRESS_INTERVAL_MS;

  function inTime(): boolean {
    const now = performance.now();
    if (now >= nextReport) {
      nextReport = now + PROGRESS_INTERVAL_MS;
      onProgress?.({ depth, tried });
    }
    // Whether the signature is simply right is always settled.
    if (depth > 0 && now - started > budgetMs) complete = false;
    return complete;
  }

  function walk(stageIndex: number, spare: number): void {
    const stage = stages[stageIndex];
    if (stage) {
      stage.forEachChoice(work, path, spare, (choice) => {
        const adds = choice.attempt.variants.length > 0;
        if (adds) path.push(choice);
        walk(stageIndex + 1, choice.attempt.spare);
        if (adds) path.pop();
      });
      return;
    }
    // What still has mistakes to spare was tried at a smaller depth.
    if (spare > 0) return;
    tried++;
    if (!goal.isMet(work)) return;
    matches.push(
      ...untie(path).filter(
        (match) => countMistakes(match, free) === depth && holdsAfresh(match, scene, goal),
      ),
    );
  }

  for (; ; depth++) {
    walk(0, depth);
    if (matches.length > 0 || !complete || depth === MOST_MISTAKES) break;
  }
  return { matches, depth, tried, complete, elapsedMs: Math.round(performance.now() - started) };
}

/** Every way of taking one of the ties at each step. Those that mix them can come to more mistakes. */
function untie(path: readonly Choice[]): Variant[][] {
  return path.reduce<Variant[][]>(
    (ways, { ties }) => ways.flatMap((way) => ties.map((tie) => [...way, ...tie])),
    [[]],
  );
}

function countMistakes(variants: readonly Variant[], free: readonly Mistake[]): number {
  return new Set(variants.map(({ mistake }) => mistake).filter((mistake) => !free.includes(mistake))).size;
}

/** The proof owes nothing to the walk's shortcuts: every step is run again under exactly these variants. */
function holdsAfresh(variants: readonly Variant[], scene: Scene, { steps, isMet }: Goal): boolean {
  const dialect = dialectWith(scene.dialect.rules, variants);
  const work = newWork(scene);
  for (const step of steps) Object.assign(work, step.run(work, dialect, scene));
  return isMet(work);
}
