export interface Stretch {
  start: number;
  end: number;
}

/** Where a stretch of `text` lies once masking has changed the length of what comes before it. */
export function maskedStretch(
  text: string,
  { start, end }: Stretch,
  mask: (text: string) => string,
): Stretch {
  return { start: mask(text.slice(0, start)).length, end: mask(text.slice(0, end)).length };
}
