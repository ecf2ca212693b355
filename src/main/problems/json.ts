import type { Problem } from '@shared/problem';

/** A problem as the command line prints it. Scripts rely on these names; one that does not apply is undefined. */
export function problemToJson(problem: Problem | null) {
  if (!problem) return null;
  const { fields, notes, clock, comparison, ...reported } = problem;
  return {
    ...reported,
    clockError: clock?.error,
    baseStringDifferences: comparison?.differences,
    notes: notes.length > 0 ? notes : undefined,
  };
}
