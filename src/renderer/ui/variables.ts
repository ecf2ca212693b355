import { createContext } from 'react';
import { STAND_IN } from './withheld';

export interface VariableHint {
  name: string;
  /** What to show of it: its resolved value, or a mask for a secret. */
  value: string;
  /** Where it is defined, such as the environment's name. */
  source: string;
}

/** The variables that the inputs and editors below can use. Null where `{{…}}` is just text. */
export const VariablesContext = createContext<readonly VariableHint[] | null>(null);

/** The start of a name typed after `{{`, when that is what the text ends in. */
export function nameBeingTyped(textBeforeCaret: string): string | undefined {
  return /\{\{([^{}\s]*)$/.exec(textBeforeCaret)?.[1];
}

export function describeVariable(name: string, variables: readonly VariableHint[]): string {
  if (name.startsWith(STAND_IN)) return 'Unlock your secrets, or type this one again';
  const variable = variables.find((candidate) => candidate.name === name);
  return variable ? `${variable.value || '(empty)'} · ${variable.source}` : `${name} is not defined`;
}
