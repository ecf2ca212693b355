/** A screenful or more. It is short because the editor has to draw it too. */
const FIRST_LENGTH = 8 * 1024;
/** What the editor can take in without holding up the page. To add any less, it copies all that it has. */
const SLICE_LENGTH = 64 * 1024;

/** Cuts only after a line, so that no CRLF or surrogate pair is parted and no line is laid out twice. */
export function slicesOf(text: string): string[] {
  const slices: string[] = [];
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf('\n', start + (start === 0 ? FIRST_LENGTH : SLICE_LENGTH)) + 1 || text.length;
    slices.push(text.slice(start, end));
    start = end;
  }
  return slices;
}
