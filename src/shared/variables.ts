/** Matches `{{name}}`. The first group is the name, with any spaces round it. */
export const VARIABLE_PATTERN = /\{\{([^{}\n]{1,200})\}\}/g;

/** Stands for two opening braces, for text that must keep something shaped like a variable. */
export const BRACES_VARIABLE = '$braces';

const SECRET_PREFIX = 'secret:';

export function variableNames(text: string): string[] {
  return text.match(VARIABLE_PATTERN)?.map((written) => written.slice(2, -2).trim()) ?? [];
}

export function replaceVariables(text: string, replace: (name: string, written: string) => string): string {
  if (!text.includes('{{')) return text;
  return text.replace(VARIABLE_PATTERN, (written, name: string) => replace(name.trim(), written));
}

/** The variable that is the whole of `text`, if it is one. */
export function soleVariable(text: string): string | undefined {
  const [name, other] = variableNames(text);
  return other === undefined && replaceVariables(text, () => '') === '' ? name : undefined;
}

/** What a collection file holds in place of a secret. `key` names it in the vault and in `.env`. */
export function secretReference(key: string): string {
  return `{{${SECRET_PREFIX}${key}}}`;
}

/** The key in a variable name such as `secret:SHOP_TOKEN_SECRET`. */
export function secretKeyOf(name: string | undefined): string | undefined {
  return name?.startsWith(SECRET_PREFIX) ? name.slice(SECRET_PREFIX.length) : undefined;
}
