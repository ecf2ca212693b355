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
}

export function variantsOf(mistakes: readonly Mistake[], scene: Scene, { steps, fixed }: Goal): Variant[] {
  return mistakes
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
    .filter(({ steps: [first] }) => first && !fixed.includes(first))
    .map((variant, index) => ({ ...variant, index }));
}

export function dialectWith(dialect: Dialect, variants: readonly Variant[]): Dialect {
  return variants.reduce((rules, { change }) => withChange(rules, change), dialect);
}
