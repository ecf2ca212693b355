// Checks what another program's file holds, once it is parsed.
import { invalidInput } from '@shared/failure';
import { z } from 'zod';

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
