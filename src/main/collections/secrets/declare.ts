import { type Collection, newVariable, type Variable } from '@shared/collection';
import { mapStrings } from '@shared/map-strings';
import { BRACES_VARIABLE, replaceVariables, secretKeyOf, variableNames } from '@shared/variables';
import { replaceSecrets } from '../../secrets/replace';
import { type FileModel, modelsIn } from './file-model';

const PROBE = /probe(\d+)probe/g;

/** Finds the variables that stand where a secret would, by seeing which stand-ins are taken for secrets. */
function variablesInSecretPlaces({ request, auth }: FileModel): string[] {
  const names: string[] = [];
  const probed = mapStrings({ request, auth }, (text) =>
    replaceVariables(text, (name) => `probe${names.push(name) - 1}probe`),
  );
  const found: string[] = [];
  if (names.length === 0) return found;
  replaceSecrets(probed, ({ value }) => {
    for (const [, index] of value.matchAll(PROBE)) found.push(names[Number(index)] ?? '');
    return '';
  });
  return found;
}

/** The names of the variables that a collection uses as secrets, directly or through other variables. */
export function namesUsedAsSecrets(collection: Collection): Set<string> {
  const models = modelsIn(collection);
  const values = new Map<string, string[]>();
  for (const { name, value } of models.flatMap(({ variables = [] }) => variables)) {
    if (!values.get(name)?.push(value)) values.set(name, [value]);
  }
  const names = new Set(models.flatMap(variablesInSecretPlaces));
  // A Set goes on to whatever is added to it on the way.
  for (const name of names) {
    for (const inner of values.get(name)?.flatMap(variableNames) ?? []) names.add(inner);
  }
  return new Set([...names].filter((name) => name !== BRACES_VARIABLE && !secretKeyOf(name)));
}

export function markSecret(variables: Variable[], names: Set<string>): Variable[] {
  return variables.map((variable) => (names.has(variable.name) ? { ...variable, secret: true } : variable));
}

/** Declares the secrets that nothing defines, so that the process environment may supply them. */
export function undeclaredSecrets(collection: Collection, names: Set<string>): Variable[] {
  const defined = new Set(
    modelsIn(collection).flatMap(({ variables = [] }) => variables.map(({ name }) => name)),
  );
  return [...names]
    .filter((name) => !defined.has(name))
    .map((name) => newVariable(name, '', { secret: true }));
}
