import { effectiveAuth, type Variable } from '@shared/collection';
import type { KnownVariable } from '@shared/collection-outline';
import { invalidInput, toFailure } from '@shared/failure';
import type { RequestDraft } from '@shared/request';
import { newRequest } from '@shared/request-defaults';
import { secretKeyOf } from '@shared/variables';
import type { ReadFile, ResolvedRequest } from '../../requests/context';
import { groupFileOf, isEnvironmentFile } from '../format/file-names';
import { firstValue, keyOfVariable, type SecretSource } from '../secrets/keys';
import {
  assertReadable,
  groupsDownTo,
  type StoredCollection,
  type StoredEnvironment,
  unreadableFile,
} from '../stored';
import { createExpander, type Definition, type Lookup } from './expand';
import { fillRequest } from './fill';

const SHOWN_LENGTH = 1000;

/** Everything from outside its files that a collection may draw on. */
export interface Surroundings {
  /** Values given for this run. They win over all others. */
  overrides?: Map<string, string>;
  /** Asked only for the secrets that the collection declares. */
  processEnvironment?: SecretSource;
  /** The secrets kept for this collection alone. */
  stored: SecretSource;
  builtIn: Lookup;
  readFile: ReadFile;
  /** How to supply a secret that has no value. */
  supplyHint(key: string): string;
}

export function findEnvironment(collection: StoredCollection, name: string): StoredEnvironment {
  const { environments, problems } = collection;
  const loosely = environments.filter((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  const found = loosely.find((candidate) => candidate.name === name) ?? loosely[0];
  if (found) return found;
  const broken = problems.find(({ file }) => isEnvironmentFile(file));
  const names = environments.map((candidate) => `"${candidate.name}"`).join(', ');
  throw invalidInput(`${collection.name} has no environment named "${name}".`, {
    hint: broken ? unreadableFile(broken).message : `It has ${names || 'none'}.`,
  });
}

/** The variables and credentials that apply in one folder under one environment. */
export class Scope {
  readonly #groups;
  /** Filled in once for all the requests of a run. */
  #inherited: ResolvedRequest | undefined;
  /** The environment wins over a folder, and an inner folder over an outer one. */
  readonly #variables = new Map<string, { variable: Variable; source: string }>();

  constructor(
    private readonly collection: StoredCollection,
    folder: string,
    environment: string | null,
    private readonly surroundings: Surroundings,
  ) {
    this.#groups = groupsDownTo(collection, folder);
    const layers = this.#groups.map(({ name, path, variables }) => ({
      name,
      variables,
      path: groupFileOf(path),
    }));
    // Going on without a broken file would send another folder's credentials.
    for (const { path } of layers) assertReadable(collection, path);
    if (environment !== null) layers.push(findEnvironment(collection, environment));
    for (const { name: source, variables } of layers) {
      for (const variable of variables) {
        if (variable.enabled && variable.name) this.#variables.set(variable.name, { variable, source });
      }
    }
  }

  async resolve(draft: RequestDraft): Promise<ResolvedRequest> {
    const fill = (request: RequestDraft) => fillRequest(request, this.#lookup, this.surroundings.readFile);
    const own = await fill(draft);
    if (draft.auth.kind !== 'inherit') return own;
    this.#inherited ??= await fill(newRequest({ auth: effectiveAuth(draft.auth, this.#groups) }));
    const { request, secrets } = this.#inherited;
    return { ...own, request: { ...own.request, auth: request.auth }, secrets: [...own.secrets, ...secrets] };
  }

  expand(text: string): Promise<string> {
    return createExpander(this.#lookup).expand(text);
  }

  async describeVariables(): Promise<KnownVariable[]> {
    const known: KnownVariable[] = [];
    const { expand, holdsSecret } = createExpander(this.#lookup);
    for (const [name, { variable, source }] of this.#variables) {
      try {
        const value = await expand(`{{${name}}}`);
        const secret = holdsSecret(name);
        known.push({ name, value: secret ? '' : value.slice(0, SHOWN_LENGTH), secret, source, error: null });
      } catch (error) {
        known.push({ name, value: '', secret: variable.secret, source, error: toFailure(error).message });
      }
    }
    return known;
  }

  readonly #lookup: Lookup = async (name) => {
    const { overrides, stored, builtIn } = this.surroundings;
    const key = secretKeyOf(name);
    if (key !== undefined) return this.#secret({ name: key, key, value: '', secret: true, enabled: true });
    const variable = this.#variables.get(name)?.variable;
    if (variable?.secret) return this.#secret(variable);
    const value = overrides?.get(name) ?? variable?.value;
    if (value !== undefined) return { value, secret: false };
    const definition = await builtIn(name);
    if (definition) return definition;
    const undeclared = await stored(name);
    return undeclared === undefined ? undefined : { value: undeclared, secret: true };
  };

  async #secret(variable: Variable): Promise<Definition> {
    const { overrides, processEnvironment, stored, supplyHint } = this.surroundings;
    const { name } = variable;
    const key = keyOfVariable(variable);
    // An environment that lacks its own secret must not borrow the collection's.
    const nameIsAnothers = this.collection.variables.some(
      (other) => other.secret && keyOfVariable(other) === name,
    );
    const value =
      overrides?.get(name) ??
      overrides?.get(key) ??
      (await firstValue(processEnvironment ? [processEnvironment] : [], [key, name])) ??
      (await firstValue([stored], nameIsAnothers ? [key] : [key, name])) ??
      (variable.value || undefined);
    if (value !== undefined) return { value, secret: true };
    throw invalidInput(`The secret ${name} has no value here.`, { hint: supplyHint(key) });
  }
}
