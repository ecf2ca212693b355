import { shortened } from '@shared/words';

const LONGEST = 120;

/** Someone else's text as code within a sentence: cut to length, with nothing invisible and no backtick. */
export function code(text: string): string {
  return `\`${visible(shortened(text, LONGEST)).replaceAll('`', '%60')}\``;
}

export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Surrogate}]/gu, (hidden) => JSON.stringify(hidden).slice(1, -1));
}

/** Two texts as code, cut down to where they first differ. */
export function codeAtDifference(a: string, b: string): [string, string] {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const start = Math.max(a.length, b.length) > LONGEST ? Math.max(same - 24, 0) : 0;
  const excerpt = (text: string) => code(start > 0 ? `…${shortened(text.slice(start), 60)}` : text);
  return [excerpt(a), excerpt(b)];
}
