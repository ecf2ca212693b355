import type { Variable } from '@shared/collection';
import { mapStrings } from '@shared/map-strings';
import { secretKeyOf, variableNames } from '@shared/variables';
import { type FileModel, withoutProse } from './file-model';

/** Supplies a collection's secrets by key: the vault, `.env` or the process environment. */
export type SecretSource = (key: string) => Promise<string | undefined>;

export async function firstValue(sources: SecretSource[], keys: string[]): Promise<string | undefined> {
  for (const source of sources) {
    for (const key of keys) {
      const value = await source(key);
      if (value !== undefined) return value;
    }
  }
  return undefined;
}

export function keyOfVariable({ key, name }: Variable): string {
  return key ?? name.replace(/[^\w.-]/g, '_');
}

/** The key of each `{{secret:KEY}}` in plain data, by a path spelt as `replaceSecrets` spells it. */
export function referencesIn(data: unknown): Map<string, string> {
  const references = new Map<string, string>();
  mapStrings(data, (text, { path }) => {
    const keys = variableNames(text).flatMap((name) => secretKeyOf(name) ?? []);
    for (const [index, key] of keys.entries()) references.set(index ? `${path}.${index + 1}` : path, key);
    return text;
  });
  return references;
}

/** Every key that one file's model uses. */
export function keysIn(model: FileModel): string[] {
  const secretVariables = model.variables?.filter(({ secret }) => secret) ?? [];
  return [...referencesIn(withoutProse(model)).values(), ...secretVariables.map(keyOfVariable)];
}

/** Makes a name for an environment variable: "Shop", "consumerSecret" gives SHOP_CONSUMER_SECRET. */
export function keyFrom(...names: string[]): string {
  const spaced = (name: string) =>
    name
      .slice(0, 40)
      .normalize('NFKD')
      .replace(/([a-z])([A-Z])/g, '$1 $2');
  const words = names.flatMap(
    (name) =>
      spaced(name)
        .replace(/\p{M}/gu, '')
        .match(/[A-Za-z\d]+/g) ?? [],
  );
  return (words.join('_').toUpperCase() || 'SECRET').replace(/^\d/, '_$&');
}
