type Line = string | false | null;

/** Joins the lines that apply. */
export function lines(...candidates: Line[]): string {
  return candidates.filter((line) => typeof line === 'string').join('\n');
}

/** A whole file, with a blank line between the paragraphs that apply. */
export function paragraphs(...candidates: Line[]): string {
  return `${candidates.filter(Boolean).join('\n\n')}\n`;
}

/** A list or table with an entry on each line. `brackets` is the opening and the closing one. */
export function block(brackets: '[]' | '{}', indent: string, entries: string[]): string {
  if (entries.length === 0) return brackets;
  return lines(brackets.charAt(0), ...entries.map((entry) => `${indent}${entry},`), brackets.charAt(1));
}
