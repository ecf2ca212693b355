import type { Parameter } from '@shared/trace';
import type { Change } from '../../oauth/dialect';
import { reselect } from '../../oauth/rules/collecting';
import type { Scene } from '../scene';

/** One way in which signers go wrong. In its sentences, text between backticks is code. */
export interface Mistake {
  /** Part of the command line's output, so it never changes. */
  id: string;
  title: string;
  fix: string;
  /** How often it turns up in public bug reports. This orders ties. */
  seen: 'often' | 'sometimes' | 'rarely';
  /**
   * The forms that it can take in this request. Those that change the same step are alternatives; those
   * that change different steps may occur together and still count as one mistake.
   */
  forms(scene: Scene): Change[];
  /** Set when the mistake is the use of one library call. */
  call?: string;
  /** Replaces the description that is worked out from the two traces. */
  where?(scene: Scene): string;
}

/** Signs pairs that the request does not carry. */
export const addParameters = (pairs: readonly (readonly [string, string])[]): Change => {
  const added = pairs.map(
    ([name, value]): Parameter => ({
      id: -1,
      origin: 'query',
      source: 'query',
      name,
      value,
      rawName: name,
      rawValue: value,
    }),
  );
  return reselect((parameters) => [...parameters, ...added]);
};

export const onlyIf = (applies: boolean, ...forms: Change[]): Change[] => (applies ? forms : []);
