import { type Collection, type CollectionItem, newVariable, type Variable } from '@shared/collection';
import { mapStrings } from '@shared/map-strings';
import { replaceVariables, secretKeyOf } from '@shared/variables';
import { replaceSecrets } from '../../secrets/replace';
import { markSecret, namesUsedAsSecrets } from '../secrets/declare';
import { modelsIn } from '../secrets/file-model';
import { keyFrom } from '../secrets/keys';

/**
 * Turns each reference to a stored secret into an empty variable that Postman can fill. Unless `withSecrets`
 * is set, it does the same with any secret that was written into a file by hand.
 */
export function withSecretsAsVariables(collection: Collection, withSecrets: boolean): Collection {
  const usedAsSecrets = namesUsedAsSecrets(modelsIn(collection));
  const declared = new Set<string>();
  const namesByValue = new Map<string, string>();

  function variableFor(value: string, path: string): string {
    const stem = keyFrom(path.replace(/^auth\.|\.\d+|\.value/g, ''));
    const name = namesByValue.get(value) ?? `${stem}_${namesByValue.size + 1}`;
    namesByValue.set(value, name);
    declared.add(name);
    return `{{${name}}}`;
  }

  function clean<Data>(data: Data): Data {
    const withheld = withSecrets ? data : replaceSecrets(data, ({ value, path }) => variableFor(value, path));
    return mapStrings(withheld, (text) =>
      replaceVariables(text, (name, written) => {
        const key = secretKeyOf(name);
        if (key !== undefined) declared.add(key);
        return key === undefined ? written : `{{${key}}}`;
      }),
    );
  }

  function cleanVariables(variables: Variable[]): Variable[] {
    const marked = markSecret(variables, usedAsSecrets);
    return clean(
      marked.map((variable) => (variable.secret && !withSecrets ? { ...variable, value: '' } : variable)),
    );
  }

  function cleanItem(item: CollectionItem): CollectionItem {
    if (item.kind === 'request') return { ...item, request: clean(item.request) };
    return {
      ...item,
      auth: clean(item.auth),
      variables: cleanVariables(item.variables),
      items: item.items.map(cleanItem),
    };
  }

  const cleaned = {
    ...collection,
    auth: clean(collection.auth),
    variables: cleanVariables(collection.variables),
    items: collection.items.map(cleanItem),
    environments: collection.environments.map(({ name, variables }) => ({
      name,
      variables: cleanVariables(variables),
    })),
  };
  for (const { name } of cleaned.variables) declared.delete(name);
  const added = Array.from(declared, (name) => newVariable(name, '', { secret: true }));
  return { ...cleaned, variables: [...cleaned.variables, ...added] };
}
