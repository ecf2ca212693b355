import { type Collection, newVariable, type Variable } from '@shared/collection';
import { mapStrings } from '@shared/map-strings';
import { newRequest } from '@shared/request-defaults';
import { BRACES_VARIABLE, replaceVariables, secretKeyOf, variableNames } from '@shared/variables';
import { isSecretValue, listSecrets } from '../../secrets/replace';
import { type FileModel, modelsIn } from './file-model';

const PROBE = /probe(\d+)probe/g;

/** Finds the variables that stand where a secret would, by seeing which stand-ins are taken for secrets. */
export function variablesInSecretPlaces({ request, auth }: FileModel): string[] {
  const names: string[] = [];
  const probed = mapStrings({ request, auth }, (text) =>
    replaceVariables(text, (name) => `probe${names.push(name) - 1}probe`),
  );
  if (names.length === 0) return [];
  return listSecrets(probed).flatMap(({ value }) =>
    Array.from(value.matchAll(PROBE), ([, index]) => names[Number(index)] ?? ''),
  );
}

/** The names of the variables that are used as secrets: the `direct` ones, and those that they are made of. */
export function namesUsedAsSecrets(
  models: FileModel[],
  direct = models.flatMap(variablesInSecretPlaces),
): Set<string> {
  const values = new Map<string, string[]>();
  for (const { name, value } of models.flatMap(({ variables = [] }) => variables)) {
    if (!values.get(name)?.push(value)) values.set(name, [value]);
  }
  const names = new Set(direct);
  // A Set goes on to whatever is added to it on the way.
  for (const name of names) {
    for (const inner of values.get(name)?.flatMap(variableNames) ?? []) names.add(inner);
  }
  return new Set([...names].filter((name) => name !== BRACES_VARIABLE && !secretKeyOf(name)));
}

/** A variable that only points to another stays readable. An empty one is declared, to be supplied later. */
export function markSecret(variables: Variable[], names: Set<string>): Variable[] {
  const needsIt = ({ name, value }: Variable) => names.has(name) && (value === '' || isSecretValue(value));
  return variables.map((variable) => (needsIt(variable) ? { ...variable, secret: true } : variable));
}

/** Marks a newly typed value as secret when credentials or a header use its variable as one. */
export function withNewSecretsMarked<Model extends FileModel>(
  model: Model,
  before: FileModel | undefined,
  collection: Collection,
): Model {
  const known = new Set(before?.variables?.map(({ name, value }) => `${name}=${value}`));
  const typed = model.variables?.filter(
    ({ name, value, secret }) => !secret && value && !known.has(`${name}=${value}`),
  );
  if (!model.variables || !typed?.length) return model;
  // Searching thousands of URLs and bodies too would hold up the save.
  const credentials = [model, ...modelsIn(collection)].map(({ request, ...rest }) =>
    request ? { ...rest, request: newRequest({ auth: request.auth, headers: request.headers }) } : rest,
  );
  const used = namesUsedAsSecrets(credentials);
  const names = new Set(typed.map(({ name }) => name).filter((name) => used.has(name)));
  return { ...model, variables: markSecret(model.variables, names) };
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
