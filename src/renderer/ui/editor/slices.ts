/** What the editor can take in without holding up the page. */
const SLICE_LENGTH = 32 * 1024;

/** Cuts only after a line, so that no CRLF or surrogate pair is parted and no line is laid out twice. */
export function slicesOf(text: string): string[] {
  const slices: string[] = [];
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf('\n', start + SLICE_LENGTH) + 1 || text.length;
    slices.push(text.slice(start, end));
    start = end;
  }
  return slices;
}
