import { type Change, type Dialect, withChange } from '../../oauth/dialect';
import type { Mistake } from '../mistakes/mistake';
import type { Scene } from '../scene';
import type { Goal } from './goals';
import type { Step } from './steps';

/** One form of a mistake, placed in the pipeline. */
export interface Variant {
  index: number;
  mistake: Mistake;
  change: Change;
  /** The steps whose rules it replaces. It is chosen at the first. */
  steps: Step[];
  /** One bit for what later steps need to know of it: which mistake it is, or which variant if it reaches them. */
  footprint: bigint;
  /** What it has made of each dialect so far. Many paths apply it to the same one. */
  applied: Map<Dialect, Dialect>;
}

export function variantsOf(mistakes: readonly Mistake[], scene: Scene, { steps, fixed }: Goal): Variant[] {
  const placed = mistakes
    .flatMap((mistake) =>
      mistake.forms(scene).map((change) => {
        const replaced = change(scene.dialect.rules);
        return {
          mistake,
          change,
          steps: steps.filter(({ rules }) => rules.some((rule) => rule in replaced)),
        };
      }),
    )
    .filter(({ steps: [first] }) => first && !fixed.includes(first));

  const bits = new Map<Mistake | Change, bigint>();
  return placed.map((variant, index) => {
    const owner = variant.steps.length > 1 ? variant.change : variant.mistake;
    const spreads = placed.some(
      ({ mistake, steps }) => mistake === variant.mistake && steps.at(-1) !== variant.steps[0],
    );
    if (spreads && !bits.has(owner)) bits.set(owner, 1n << BigInt(bits.size));
    return { ...variant, index, footprint: bits.get(owner) ?? 0n, applied: new Map() };
  });
}

export function dialectWith(dialect: Dialect, variants: readonly Variant[]): Dialect {
  return variants.reduce((rules, { change, applied }) => {
    const changed = applied.get(rules) ?? withChange(rules, change);
    applied.set(rules, changed);
    return changed;
  }, dialect);
}
