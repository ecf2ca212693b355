const LONGEST = 120;

/** Someone else's text, set off and cut to a length that fits in a sentence. */
export function quote(text: string): string {
  return `“${text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text}”`;
}
