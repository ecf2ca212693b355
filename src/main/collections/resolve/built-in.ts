import { SANDBOX_VARIABLE } from '@shared/example';
import { invalidInput } from '@shared/failure';
import type { Lookup } from './expand';

/** The variables that need no collection. The sandbox starts only when a request names it. */
export function builtInVariables(sandboxOrigin: () => Promise<string>): Lookup {
  return async (name) =>
    name === SANDBOX_VARIABLE ? { value: await sandboxOrigin(), secret: false } : undefined;
}

/** For a request that is in no collection, and so has nowhere to define a variable. */
export function withoutCollection(builtIn: Lookup): Lookup {
  return async (name) => {
    const definition = await builtIn(name);
    if (definition) return definition;
    throw invalidInput(`The variable {{${name}}} is not defined.`, {
      hint: 'Variables belong to a collection. Save the request in one, or choose one under Variables.',
    });
  };
}
