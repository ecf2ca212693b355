import { SANDBOX_VARIABLE } from '@shared/example';
import type { Lookup } from './expand';

/** The variables that need no collection. The sandbox starts only when a request names it. */
export function builtInVariables(sandboxOrigin: () => Promise<string>): Lookup {
  return async (name) =>
    name === SANDBOX_VARIABLE ? { value: await sandboxOrigin(), secret: false } : undefined;
}
