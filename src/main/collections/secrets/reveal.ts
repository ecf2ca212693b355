import { mapStrings } from '@shared/map-strings';
import { replaceVariables, secretKeyOf, secretReference } from '@shared/variables';
import { type FileModel, withoutProse } from './file-model';
import { keyOfVariable, keysIn, type SecretSource } from './keys';

/** What a file's keys stand for. One that a locked or damaged store cannot give stands for its own reference. */
export async function secretValues(model: FileModel, source: SecretSource): Promise<Map<string, string>> {
  const values = new Map<string, string>();
  for (const key of new Set(keysIn(model))) {
    const value = await source(key).catch(() => secretReference(key));
    if (value !== undefined) values.set(key, value);
  }
  return values;
}

/** Puts the secrets back in their fields. A reference that stays stops the send, with the reason. */
export async function revealSecrets<Model extends FileModel>(model: Model, source: SecretSource) {
  const values = await secretValues(model, source);
  const revealed = mapStrings(withoutProse(model), (text) =>
    replaceVariables(text, (name, written) => values.get(secretKeyOf(name) ?? '') ?? written),
  );
  const variables = revealed.variables?.map((variable) => {
    if (!variable.secret) return variable;
    const key = keyOfVariable(variable);
    return { ...variable, key, value: values.get(key) ?? variable.value };
  });
  return { ...model, ...revealed, ...(variables && { variables }) } as Model;
}
