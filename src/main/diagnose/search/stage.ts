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
  /** Sets it apart from an equal result if a variant of it also changes later steps, and so must live on. */
  laterEffects: string;
}

interface Choice {
  attempt: Attempt;
  result: Partial<Work>;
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
  private readonly involved: Set<Mistake>;
  private readonly contexts = new Map<string | number, Context>();

  constructor(
    private readonly step: Step,
    variants: readonly Variant[],
    private readonly scene: Scene,
    private readonly free: readonly Mistake[],
    private readonly inTime: () => boolean,
  ) {
    this.own = variants.filter(({ steps }) => steps[0] === step);
    this.involved = new Set(
      variants.filter(({ steps }) => steps.includes(step)).map(({ mistake }) => mistake),
    );
  }

  /** Writes each distinct result of the step into `work` in turn, and calls `visit` on it. */
  forEachChoice(
    work: Work,
    path: readonly Variant[],
    spare: number,
    visit: (attempt: Attempt) => void,
  ): void {
    const { step, scene, inTime } = this;
    const { attempts, useful } = this.contextOf(path, spare);
    const likeness = step.standalone || attempts.length > 1 ? step.likeness?.(work) : undefined;
    if (likeness === undefined) {
      this.sift(attempts, work, ({ attempt, result }) => {
        Object.assign(work, result);
        visit(attempt);
      });
      return;
    }
    const choices = useful.get(likeness) ?? [];
    if (!useful.has(likeness)) {
      useful.set(likeness, choices);
      this.sift(attempts, work, (choice) => choices.push(choice));
    }
    for (const { attempt, result } of choices) {
      if (!inTime()) return;
      Object.assign(work, step.standalone ? result : step.run(work, attempt.dialect, scene));
      visit(attempt);
    }
  }

  /** Drops an attempt only where a smaller one gives the same result, so an idle variant is still tried in company. */
  private sift(attempts: Attempt[], work: Work, keep: (choice: Choice) => void): void {
    const { step, scene, inTime } = this;
    const largest = attempts.at(-1)?.variants.length ?? 0;
    const reached = largest > 0 ? new Map<string, Attempt>() : null;
    for (const attempt of attempts) {
      if (!inTime()) return;
      const result = step.run(work, attempt.dialect, scene);
      if (!result) continue;
      if (reached) {
        const summary = step.summarize(result, scene) + attempt.laterEffects;
        const rival = reached.get(summary);
        if (rival && rival.variants.length < attempt.variants.length && rival.spare >= attempt.spare)
          continue;
        if (!rival && attempt.variants.length < largest) reached.set(summary, attempt);
      }
      keep({ attempt, result });
    }
  }

  private contextOf(path: readonly Variant[], spare: number): Context {
    // Of the mistakes made so far, only those that also concern this step have a bearing on it.
    let key: string | number = spare;
    for (const { mistake, index } of path) if (this.involved.has(mistake)) key = `${key} ${index}`;
    const known = this.contexts.get(key);
    if (known) return known;
    const context = { attempts: this.listAttempts(path, spare), useful: new Map() };
    this.contexts.set(key, context);
    return context;
  }

  /** Every set of this step's variants that can be afforded. */
  private listAttempts(path: readonly Variant[], spare: number): Attempt[] {
    const paid = new Set([...this.free, ...path.map(({ mistake }) => mistake)]);
    const inherited = path.filter(({ steps }) => steps.includes(this.step));
    const dialect = dialectWith(this.scene.dialect.rules, inherited);
    const attempts: Attempt[] = [{ variants: [], dialect, spare, laterEffects: '' }];
    // The loop reaches what it appends, which keeps the list in order of size.
    for (const attempt of attempts) {
      for (const variant of this.own) {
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
    laterEffects: attempt.laterEffects + (steps.length > 1 ? `\0${index}` : ''),
  };
}
