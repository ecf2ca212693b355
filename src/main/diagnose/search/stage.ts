import type { Dialect } from '../../oauth/dialect';
import type { Mistake } from '../mistakes/mistake';
import type { Scene } from '../scene';
import type { Step, Work } from './steps';
import { dialectWith, type Variant } from './variants';

/** A set of variants to try at one step. */
interface Attempt {
  variants: Variant[];
  dialect: Dialect;
  /** How many more mistakes may be added after it. */
  spare: number;
  footprint: bigint;
  /** Sets it apart from an equal result if a variant of it also changes later steps, and so must live on. */
  laterEffects: string;
}

/** One way on from a step. */
export interface Choice {
  attempt: Attempt;
  /** The attempt's variants, and those of each other attempt that costs and gives the same. */
  ties: Variant[][];
  footprint: bigint;
}

/** What is worked out once for all the paths that reach a step in the same position. */
interface Context {
  /** Smallest first. */
  attempts: Attempt[];
  /** The attempts that were not idle, by the `likeness` of the input. */
  useful: Map<string, Choice[]>;
}

/** One step of the pipeline, with all the ways through it. */
export class Stage {
  private readonly own: Variant[];
  /** The footprints of the mistakes that have a bearing on this step. */
  private readonly concerns: bigint;
  /** Kept only for a standalone step. */
  private readonly results = new Map<Dialect, Partial<Work> | null>();
  private readonly contexts = new Map<bigint, Context[]>();

  constructor(
    private readonly step: Step,
    variants: readonly Variant[],
    private readonly scene: Scene,
    private readonly free: readonly Mistake[],
    private readonly inTime: () => boolean,
  ) {
    this.own = variants.filter(({ steps }) => steps[0] === step);
    const involved = new Set(
      variants.filter(({ steps }) => steps.includes(step)).map(({ mistake }) => mistake),
    );
    this.concerns = variants.reduce(
      (all, { mistake, footprint }) => (involved.has(mistake) ? all | footprint : all),
      0n,
    );
  }

  /** Writes each distinct result of the step into `work` in turn, and calls `visit` on it. */
  forEachChoice(work: Work, path: readonly Choice[], spare: number, visit: (choice: Choice) => void): void {
    const { step, inTime } = this;
    const { attempts, useful } = this.contextOf(path, spare);
    const likeness = step.standalone || attempts.length > 1 ? step.likeness?.(work) : undefined;
    if (likeness === undefined) {
      this.sift(attempts, work, (attempt, result) => {
        Object.assign(work, result);
        visit({ attempt, ties: [attempt.variants], footprint: attempt.footprint });
      });
      return;
    }
    const choices = useful.get(likeness) ?? this.mergeTies(attempts, work);
    useful.set(likeness, choices);
    for (const choice of choices) {
      if (!inTime()) return;
      Object.assign(work, this.run(work, choice.attempt));
      visit(choice);
    }
  }

  private run(work: Work, { dialect }: Attempt): Partial<Work> | null {
    const { step, scene, results } = this;
    const result = results.get(dialect) ?? step.run(work, dialect, scene);
    if (step.standalone) results.set(dialect, result);
    return result;
  }

  /** Drops an attempt only where a smaller one gives the same result, so an idle variant is still tried in company. */
  private sift(
    attempts: Attempt[],
    work: Work,
    keep: (attempt: Attempt, result: Partial<Work>, summary: string) => void,
  ): void {
    const { step, scene, inTime } = this;
    const largest = attempts.at(-1)?.variants.length ?? 0;
    const reached = largest > 0 ? new Map<string, Attempt>() : null;
    for (const attempt of attempts) {
      if (!inTime()) return;
      const result = this.run(work, attempt);
      if (!result) continue;
      const summary = reached ? step.summarize(result, scene) + attempt.laterEffects : '';
      const rival = reached?.get(summary);
      if (rival && rival.variants.length < attempt.variants.length && rival.spare >= attempt.spare) continue;
      if (!rival && attempt.variants.length < largest) reached?.set(summary, attempt);
      keep(attempt, result, summary);
    }
  }

  private mergeTies(attempts: Attempt[], work: Work): Choice[] {
    const choices = new Map<string, Choice>();
    this.sift(attempts, work, (attempt, _result, summary) => {
      const key = `${attempt.spare} ${summary}`;
      const choice = choices.get(key) ?? { attempt, ties: [], footprint: 0n };
      choice.ties.push(attempt.variants);
      choice.footprint |= attempt.footprint;
      choices.set(key, choice);
    });
    return [...choices.values()];
  }

  private contextOf(path: readonly Choice[], spare: number): Context {
    let footprint = 0n;
    for (const choice of path) footprint |= choice.footprint;
    footprint &= this.concerns;
    let bySpare = this.contexts.get(footprint);
    if (!bySpare) {
      bySpare = [];
      this.contexts.set(footprint, bySpare);
    }
    bySpare[spare] ??= { attempts: this.listAttempts(path, spare), useful: new Map() };
    return bySpare[spare];
  }

  /** Every set of this step's variants that can be afforded. */
  private listAttempts(path: readonly Choice[], spare: number): Attempt[] {
    const paid = new Set([
      ...this.free,
      ...path.flatMap(({ ties }) => ties.flat().map(({ mistake }) => mistake)),
    ]);
    const inherited = path
      .flatMap(({ attempt }) => attempt.variants)
      .filter(({ steps }) => steps.includes(this.step));
    const dialect = dialectWith(this.scene.dialect.rules, inherited);
    const attempts: Attempt[] = [{ variants: [], dialect, spare, footprint: 0n, laterEffects: '' }];
    const alreadyPaid = this.own.filter(({ mistake }) => paid.has(mistake));
    // The loop reaches what it appends, which keeps the list in order of size.
    for (const attempt of attempts) {
      for (const variant of attempt.spare > 0 ? this.own : alreadyPaid) {
        const larger = extend(attempt, variant, paid);
        if (larger) attempts.push(larger);
      }
    }
    return attempts;
  }
}

function extend(attempt: Attempt, variant: Variant, paid: ReadonlySet<Mistake>): Attempt | undefined {
  const { index, mistake, steps } = variant;
  const last = attempt.variants.at(-1);
  if (last && (index <= last.index || mistake === last.mistake)) return undefined;
  const spare = paid.has(mistake) ? attempt.spare : attempt.spare - 1;
  if (spare < 0) return undefined;
  // A step has one encoder, and an encoder is blamed for the key only if it is for the base string too.
  if (mistake.call && (last?.mistake.call || (steps[0]?.name === 'key' && !paid.has(mistake))))
    return undefined;
  return {
    variants: [...attempt.variants, variant],
    dialect: dialectWith(attempt.dialect, [variant]),
    spare,
    footprint: attempt.footprint | variant.footprint,
    laterEffects: attempt.laterEffects + (steps.length > 1 ? `\0${index}` : ''),
  };
}
