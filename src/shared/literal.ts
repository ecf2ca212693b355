import { BRACES_VARIABLE } from './variables';

/** Makes a server's text safe to put in a request, where it could otherwise call up one of the user's variables. */
export function asLiteral(text: string): string {
  return text.replaceAll('{{', `{{${BRACES_VARIABLE}}}`);
}
