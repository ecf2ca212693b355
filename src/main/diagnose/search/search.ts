import type { SearchProgress, SearchReport } from '@shared/diagnosis';
import { type Dialect, withChange } from '../../oauth/dialect';
import type { Mistake } from '../mistakes/mistake';
import type { Scene } from '../scene';
import type { Goal } from './goals';
import { NO_WORK, type Step, type Work } from './steps';
import { type Variant, variantsOf } from './variants';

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

/** The variants chosen so far. */
interface Path {
  variants: Variant[];
  dialect: Dialect;
  /** How many more mistakes it may take on. */
  spare: number;
}

/** One way through a step. Its `variants` are only those added there. */
interface Choice extends Path {
  result: Partial<Work>;
}

/**
 * Tries no mistakes, then every one, every two and every three, and stops at the first size that meets
 * the goal. It walks the pipeline depth first, so a step runs once for all that is tried after it. A
 * variant is dropped only where it changes nothing given those before it, so one that is idle alone is
 * still tried in combination.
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
  const stages = goal.steps.map((step) => ({
    step,
    own: variants.filter(({ steps }) => steps[0] === step),
    involved: new Set(variants.filter(({ steps }) => steps.includes(step)).map(({ mistake }) => mistake)),
    reusable: new Map<string, Choice[]>(),
  }));
  type Stage = (typeof stages)[number];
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

  function walk(stageIndex: number, work: Work, path: Path): void {
    const stage = stages[stageIndex];
    if (!stage) {
      // A path with mistakes to spare was tried at a smaller depth.
      if (path.spare > 0) return;
      tried++;
      if (goal.isMet(work, path.dialect)) matches.push(path.variants);
      return;
    }
    const { standalone } = stage.step;
    for (const choice of standalone ? reusedChoices(stage, work, path) : choices(stage, work, path)) {
      if (!inTime()) return;
      walk(
        stageIndex + 1,
        { ...work, ...choice.result },
        {
          variants: choice.variants.length > 0 ? [...path.variants, ...choice.variants] : path.variants,
          dialect: standalone ? path.dialect : choice.dialect,
          spare: choice.spare,
        },
      );
    }
  }

  function reusedChoices(stage: Stage, work: Work, path: Path): Choice[] {
    let context = String(path.spare);
    for (const { mistake, index } of path.variants) if (stage.involved.has(mistake)) context += ` ${index}`;
    const found = stage.reusable.get(context) ?? [...choices(stage, work, path)];
    stage.reusable.set(context, found);
    return found;
  }

  /** Every affordable set of a step's variants, smallest first, but for those that a smaller set equals. */
  function* choices({ step, own, involved }: Stage, work: Work, path: Path): Generator<Choice> {
    const paid = [...free, ...path.variants.map(({ mistake }) => mistake)].filter((mistake) =>
      involved.has(mistake),
    );
    const candidates =
      path.spare > 0 ? own : paid.length > 0 ? own.filter(({ mistake }) => paid.includes(mistake)) : [];
    const spareBySummary = new Map<string, number>();
    let sets: Path[] = [{ ...path, variants: [] }];
    while (sets.length > 0) {
      const larger = sets.flatMap((set) => extend(set, candidates, paid));
      const reached: [string, number][] = [];
      for (const set of sets) {
        if (!inTime()) return;
        const result = step.run(work, set.dialect, scene);
        if (!result) continue;
        if (candidates.length > 0) {
          const summary = step.summarize(result, set.dialect, scene) + laterEffects(set.variants, step);
          if ((spareBySummary.get(summary) ?? -1) >= set.spare) continue;
          if (larger.length > 0) reached.push([summary, set.spare]);
        }
        yield { ...set, result };
      }
      for (const [summary, spare] of reached)
        spareBySummary.set(summary, Math.max(spare, spareBySummary.get(summary) ?? 0));
      sets = larger;
    }
  }

  for (; ; depth++) {
    walk(0, NO_WORK, { variants: [], dialect: scene.dialect.rules, spare: depth });
    if (matches.length > 0 || !complete || depth === MOST_MISTAKES) break;
  }
  return { matches, depth, tried, complete, elapsedMs: Math.round(performance.now() - started) };
}

/** Adds one later variant, of a mistake that the set does not have yet. */
function extend(set: Path, candidates: readonly Variant[], paid: readonly Mistake[]): Path[] {
  const last = set.variants.at(-1);
  const larger: Path[] = [];
  if (set.spare === 0 && paid.length === 0) return larger;
  for (const variant of candidates) {
    if (last && (variant.index <= last.index || variant.mistake === last.mistake)) continue;
    const spare = paid.includes(variant.mistake) ? set.spare : set.spare - 1;
    if (spare < 0) continue;
    larger.push({
      variants: [...set.variants, variant],
      dialect: withChange(set.dialect, variant.change),
      spare,
    });
  }
  return larger;
}

/** A variant that also changes later steps must live on, even where it has changed nothing so far. */
function laterEffects(variants: readonly Variant[], step: Step): string {
  let effects = '';
  for (const { steps, index } of variants) if (steps.at(-1) !== step) effects += `\0${index}`;
  return effects;
}
