import { invalidInput, WorkbenchError } from '@shared/failure';
import { inMiB, LIMITS } from '@shared/limits';
import { BRACES_VARIABLE, replaceVariables, variableNames } from '@shared/variables';
import { withheldKeys } from '@shared/withheld';

export interface Definition {
  /** May itself hold variables. */
  value: string;
  secret: boolean;
}

/** Finds a variable by name. It throws for one that is declared but has no value to give. */
export type Lookup = (name: string) => Promise<Definition | undefined>;

export interface Expander {
  expand(text: string): Promise<string>;
  /** The value of every secret used so far. */
  readonly secrets: string[];
  /** Whether a variable that has been used is a secret, or has one in it. */
  holdsSecret(name: string): boolean;
}

/** Fills in variables, looking each one up once. Await each call before the next. */
export function createExpander(lookup: Lookup): Expander {
  const values = new Map([[BRACES_VARIABLE, '{{']]);
  const secrets: string[] = [];
  const withSecrets = new Set<string>();
  const holdsSecret = (name: string) => withSecrets.has(name);
  // Ten variables that each repeat the next ten times would otherwise fill the memory.
  let budget: number = LIMITS.importBytes;

  async function define(name: string, chain: string[]): Promise<void> {
    if (chain.includes(name)) throw circular([...chain.slice(chain.indexOf(name)), name]);
    if (chain.length >= LIMITS.nesting) throw pastLimit(`are nested more than ${LIMITS.nesting} deep`, name);
    if (name.startsWith('$') && withheldKeys(`{{${name}}}`).length > 0) throw withheld();
    const definition = await lookup(name);
    if (!definition) throw notDefined(name, chain.at(-1));
    const value = await expand(definition.value, [...chain, name]);
    if (definition.secret && value) secrets.push(value);
    if (definition.secret || variableNames(definition.value).some(holdsSecret)) withSecrets.add(name);
    values.set(name, value);
  }

  async function expand(text: string, chain: string[] = []): Promise<string> {
    for (const name of variableNames(text)) {
      if (!values.has(name)) await define(name, chain);
    }
    return replaceVariables(text, (name) => {
      const value = values.get(name) ?? '';
      budget -= value.length;
      if (budget < 0) throw pastLimit(`expand to more than ${inMiB(LIMITS.importBytes)}`, name);
      return value;
    });
  }

  return { expand, secrets, holdsSecret };
}

function withheld(): WorkbenchError {
  return new WorkbenchError({
    code: 'secrets-locked',
    message: 'A secret of this request is locked, or was not kept.',
    hint: 'Unlock your secrets, or enter it again.',
  });
}

function notDefined(name: string, usedBy: string | undefined): WorkbenchError {
  const user = usedBy === undefined ? '' : `, which {{${usedBy}}} uses,`;
  return invalidInput(`The variable {{${name}}}${user} is not defined.`, {
    hint: 'Define it in the collection or an environment, or choose an environment that has it.',
  });
}

function circular(names: string[]): WorkbenchError {
  const circle = names.map((name) => `{{${name}}}`).join(' → ');
  return invalidInput(`The variable {{${names[0]}}} is circular: ${circle}.`, {
    hint: 'Give one of them a value of its own.',
  });
}

function pastLimit(excess: string, name: string): WorkbenchError {
  return new WorkbenchError({ code: 'limit-exceeded', message: `Variables ${excess}, at {{${name}}}.` });
}
