/** Cuts a text into the start that it shares with another, the stretch that differs, and the shared end. */
export function splitAtDifference(text: string, other: string): [string, string, string] {
  const shortest = Math.min(text.length, other.length);
  let start = 0;
  while (start < shortest && text[start] === other[start]) start++;
  let shared = 0;
  while (shared < shortest - start && text.at(-1 - shared) === other.at(-1 - shared)) shared++;
  const end = text.length - shared;
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}
