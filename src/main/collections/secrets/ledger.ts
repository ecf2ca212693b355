import type { Variable } from '@shared/collection';
import { mapStrings } from '@shared/map-strings';
import { secretReference } from '@shared/variables';
import { replaceWithheld } from '@shared/withheld';
import { listSecrets, replaceSecrets } from '../../secrets/replace';
import { type FileModel, withoutProse } from './file-model';
import { keyFrom, keyOfVariable, keysIn, referencesIn } from './keys';

/** The version of a file that is about to be replaced. */
export interface Previous {
  model: FileModel;
  /** What its keys stand for now. */
  values: Map<string, string>;
  /** Whether another file uses the key too. */
  isShared(key: string): boolean;
}

/** `.env` is read into an object, which has no room for this name. */
const UNREADABLE_KEY = '__proto__';

const NO_PREVIOUS: Previous = { model: { name: '' }, values: new Map(), isShared: () => false };

/** What to call the secret at each path: its field, or its row's name. */
function labelsOf(data: unknown): Map<string, string> {
  const labels = new Map<string, string>();
  mapStrings(data, (text, { path, key, parent }) => {
    labels.set(path, key === 'value' ? String(parent.name) : key === 'text' ? 'body' : key);
    return text;
  });
  return labels;
}

/** Finds the secret variable that one takes the place of: by its key if it has one, or else by its name. */
function formerSecrets({ variables = [] }: FileModel): (variable: Variable) => Variable | undefined {
  const lastFirst = variables.filter(({ secret }) => secret).reverse();
  const byKey = new Map(lastFirst.map((variable) => [keyOfVariable(variable), variable]));
  const byName = new Map(lastFirst.map((variable) => [variable.name, variable]));
  return ({ key, name }) => (key ? byKey.get(key) : byName.get(name));
}

/** Takes the secrets out of models that are about to be written, and gives each a key. */
export class SecretLedger {
  /** To be stored before the files are written. Null is a secret that the user has cleared. */
  readonly changes = new Map<string, string | null>();
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();
  readonly #keysByValue = new Map<string, string>();

  constructor(taken: Iterable<string> = []) {
    // Windows does not tell environment variables apart by case.
    this.#taken = new Set([UNREADABLE_KEY, ...taken].map((key) => key.toUpperCase()));
  }

  /** `owner` starts the new keys. The collection's own file has none, so that its keys are short. */
  withhold<Model extends FileModel>(model: Model, owner: string, previous = NO_PREVIOUS): Model {
    const formerOf = formerSecrets(previous.model);
    const variables = model.variables?.map((variable) =>
      this.#withholdVariable(variable, formerOf(variable), owner, previous),
    );
    const open = { ...model, ...this.#withholdTyped(withoutProse({ ...model, variables }), owner, previous) };
    const kept = new Set(keysIn(open));
    for (const key of keysIn(previous.model)) {
      if (!kept.has(key) && !previous.isShared(key)) this.changes.set(key, null);
    }
    return open;
  }

  #withholdVariable(
    { key: _, ...variable }: Variable,
    before: Variable | undefined,
    owner: string,
    previous: Previous,
  ): Variable {
    if (!variable.secret) return variable;
    const { name, value } = variable;
    // A value that someone wrote into the file by hand is theirs to keep there.
    if (before?.value && before.value === value)
      return { ...variable, ...(before.key && { key: before.key }) };
    let chosen = before && keyOfVariable(before);
    const isUnchanged =
      chosen && [previous.values.get(chosen) ?? '', secretReference(chosen)].includes(value);
    if (!chosen || !isUnchanged) {
      if (!chosen || !this.#mayOverwrite(chosen, previous)) {
        chosen = this.#freshKey(owner || !/^[A-Za-z_]\w*$/.test(name) ? keyFrom(owner, name) : name);
      }
      this.changes.set(chosen, value || null);
    }
    return { ...variable, value: '', ...(chosen !== name && { key: chosen }) };
  }

  #withholdTyped<Data>(data: Data, owner: string, previous: Previous): Data {
    const before = withoutProse(previous.model);
    const keysBefore = referencesIn(before);
    const byHand = new Set(listSecrets(before).map(({ value }) => value));
    const labels = labelsOf(data);
    const labelAt = (path: string) => labels.get(path) ?? labels.get(path.replace(/\.\d+$/, '')) ?? '';
    const keysByValue = new Map(
      [...keysBefore.values()].reverse().map((key) => [previous.values.get(key), key]),
    );
    const holding = (path: string, value: string) => {
      const own = keysBefore.get(path);
      return own && previous.values.get(own) === value ? own : keysByValue.get(value);
    };

    // A restored draft has a marker where the vault could not give a secret back.
    const marked = replaceWithheld(data, ({ path }) =>
      secretReference(keysBefore.get(path) ?? this.#freshKey(keyFrom(owner, labelAt(path)))),
    );

    const unchanged =
      keysBefore.size > 0 ? listSecrets(marked).map(({ path, value }) => holding(path, value)) : [];
    const inUse = new Set([...unchanged, ...referencesIn(marked).values()]);

    return replaceSecrets(marked, ({ path, value }) => {
      if (byHand.has(value)) return value;
      const identity = `${labelAt(path)}=${value}`;
      let key = holding(path, value) ?? this.#keysByValue.get(identity);
      if (key) return secretReference(key);
      key = keysBefore.get(path);
      if (!key || inUse.has(key) || !this.#mayOverwrite(key, previous)) {
        key = this.#freshKey(keyFrom(owner, labelAt(path)));
      }
      this.changes.set(key, value);
      this.#keysByValue.set(identity, key);
      return secretReference(key);
    });
  }

  /** A copy of a request shares its keys until one of the two changes. A missing value is filled for all. */
  #mayOverwrite(key: string, { isShared, values }: Previous): boolean {
    return !this.changes.has(key) && !(isShared(key) && values.has(key));
  }

  #freshKey(wanted: string): string {
    let count = this.#counts.get(wanted) ?? 1;
    const candidate = () => (count === 1 ? wanted : `${wanted}_${count}`);
    while (this.#taken.has(candidate().toUpperCase())) count++;
    this.#counts.set(wanted, count);
    this.#taken.add(candidate().toUpperCase());
    return candidate();
  }
}
