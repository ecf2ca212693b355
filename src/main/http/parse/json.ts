import { invalidInput } from '@shared/failure';
import { createScanner } from 'jsonc-parser';

/** Copies JSON with each token, comments and white space included, passed through `change`. */
function rewrite(json: string, change: (token: string, offset: number) => string): string {
  const scanner = createScanner(json);
  let [result, copied] = ['', 0];
  while (scanner.getPosition() < json.length) {
    scanner.scan();
    const [start, end] = [scanner.getTokenOffset(), scanner.getPosition()];
    const token = json.slice(start, end);
    const changed = change(token, start);
    if (changed === token) continue;
    result += json.slice(copied, start) + changed;
    copied = end;
  }
  return result + json.slice(copied);
}

/** Every line stays where it was. */
export function withoutComments(json: string): string {
  return rewrite(json, (token) => (/^\/[/*]/.test(token) ? token.replace(/[^\n]+/g, '') : token));
}

/**
 * Allows the comments and trailing commas of a file edited by hand. A number that a double would change,
 * such as a long token or version 1.0, comes back as text. An error quotes nothing: it could be a secret.
 */
export function parseJson(text: string): unknown {
  const bare = withoutComments(text);
  const closing = /\s*[\]}]/y;
  const json = rewrite(bare, (token, offset) => {
    if (/^-?\d/.test(token)) return String(Number(token)) === token ? token : `"${token}"`;
    if (!/^(?:[\s"{}[\]:,]|(?:true|false|null)$)/.test(token)) throw damagedAt(bare, offset);
    closing.lastIndex = offset + 1;
    return token === ',' && closing.test(bare) ? '' : token;
  });
  try {
    return JSON.parse(json);
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1];
    throw damagedAt(json, position === undefined ? undefined : Number(position));
  }
}

function damagedAt(json: string, offset: number | undefined) {
  const place = offset === undefined ? '' : ` at line ${json.slice(0, offset).split('\n').length}`;
  return invalidInput(`The JSON is damaged or cut short${place}.`, { hint: 'Export or copy it again.' });
}
