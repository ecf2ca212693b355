import { invalidInput } from '@shared/failure';

/** RFC 9110 §5.6.2: what a method or a header name is made of. */
export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

const ASCII_CONTROL_BUT_TAB = /[^\t -~\x80-\uffff]/;

/** Refuses text that would end its header early, or smuggle in another. `subject` starts the sentence. */
export function requireHeaderText(text: string, subject: string, field: string): void {
  if (!ASCII_CONTROL_BUT_TAB.test(text)) return;
  const culprit = /[\r\n]/.test(text) ? 'a line break' : 'a control character';
  throw invalidInput(`${subject} holds ${culprit}, which cannot travel in a header.`, {
    field,
    hint: 'Remove it. It may have come along with a paste.',
  });
}
