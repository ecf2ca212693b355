import { shortened } from '@shared/words';

/** Someone else's text, set off and cut to a length that fits in a sentence. */
export function quote(text: string): string {
  return `“${shortened(text, 120)}”`;
}
