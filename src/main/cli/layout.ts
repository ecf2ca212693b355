import { colors } from './colors';

/** Joins groups of lines with a blank line between them, leaving out the empty ones. */
export function joinParagraphs(paragraphs: string[][]): string {
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

export function list(title: string, items: string[]): string[] {
  return items.length > 0 ? [colors.dim(`${title}:`), ...items.map((item) => `- ${item}`)] : [];
}
