// Pieces of other clients' files. Any field may be missing, and YAML gives every scalar as text.
import type { Row } from '@shared/request';
import { z } from 'zod';
import { looseList, looseText } from '../../http/parse/shapes';

export { looseList, looseText, readShape } from '../../http/parse/shapes';

/** Undefined when the file does not say. */
export const looseFlag = looseText.transform((text) => (text ? /^true$/i.test(text) : undefined));

/** Undefined when the file has no number there. */
export const looseNumber = looseText.transform((text) =>
  text && Number.isFinite(+text) ? +text : undefined,
);

export function looseObject<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.preprocess((value) => value || {}, z.object(shape));
}

export const looseRecord = z.preprocess((value) => value || {}, z.record(z.string(), z.unknown()));

/** Plain text, or `{ content, type }`. */
export const description = z.preprocess(
  (value) => (value instanceof Object ? Reflect.get(value, 'content') : value),
  looseText,
);

export const rowFields = { name: looseText, value: looseText, disabled: looseFlag, description };
export const rows = looseList(z.object(rowFields));
export type ForeignRow = z.output<typeof rows>[number];

export function toRow({ name, value, disabled }: Omit<ForeignRow, 'description'>): Row {
  return { name, value, enabled: !disabled };
}

export function fieldOf(value: unknown, ...path: string[]): unknown {
  return path.reduce((inner, key) => (inner instanceof Object ? Reflect.get(inner, key) : undefined), value);
}
