import { invalidInput } from '@shared/failure';
import { z } from 'zod';

/** A syntax error names its line, and quotes nothing: the text may hold secrets. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1];
    const line = position && text.slice(0, Number(position)).split('\n').length;
    throw invalidInput(`The JSON is damaged or cut short${line ? ` at line ${line}` : ''}.`, {
      hint: 'Export the file again.',
    });
  }
}

/** Other programs write a number or null where text belongs. */
export const looseText = z
  .union([z.string(), z.number(), z.boolean()])
  .nullish()
  .transform((value) => String(value ?? ''));

export function looseList<Item extends z.ZodType>(item: Item) {
  return z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
}

/** `what` names the value in the error, as in "The HAR file". */
export function readShape<Shape extends z.ZodType>(
  shape: Shape,
  value: unknown,
  what: string,
): z.output<Shape> {
  const parsed = shape.safeParse(value);
  if (parsed.success) return parsed.data;
  const path = parsed.error.issues[0]?.path.join('.');
  throw invalidInput(
    `${what} has ${path ? `a missing or unexpected value at ${path}` : 'an unexpected shape'}.`,
  );
}
