// Secrets that give themselves away by where they stand, whatever their value.

/** A stretch of text that is a secret. */
export interface Span {
  start: number;
  end: number;
}

const SECRET_NAME =
  '(?:secret|password|passwd|passphrase|session[_-]?handle|(?:access|refresh|bearer|auth)[_-]token|(?:api|private)[_-]?key)(?<!oauth_token)';
const SECRET_PARAMETER = new RegExp(`${SECRET_NAME}\\]?$`, 'i');
const SECRET_HEADER = `(?:(?:proxy-)?authorization|(?:set-)?cookie|x-[\\w-]{0,40}${SECRET_NAME})`;

// Up to the first quote that is not escaped. A group repeated for each escape would overflow the stack.
const JSON_STRING = String.raw`[^]*?(?<!\\)(?:\\\\)*(?="|\\?$)`;
const BARE_VALUE = '(?:\\{\\{[^{}]{1,200}\\}\\})?[^&\\s"<\\\\]*';
const ASSIGNMENT = `(?:\\]?="([^"]*)|\\]?=(${BARE_VALUE})|"\\s*:\\s*\\[?\\s*"(${JSON_STRING}))`;

/** Each has its secret in the last group that took part. */
const SECRET_VALUES = [
  `${SECRET_NAME}${ASSIGNMENT}`,
  `<(?:[\\w:-]{0,40})${SECRET_NAME}>([^<]*)`,
  '://[^\\s/:@"]*:([^\\s/"]*)@',
  '-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----\\s*([^]*?)(?=-----|$)',
].map((source) => new RegExp(source, 'dgi'));

const SIGNATURE = new RegExp(`oauth_signature${ASSIGNMENT}`, 'dgi');
const HEADER_LINE = new RegExp(`^(${SECRET_HEADER}):[ \\t]*(.*)`, 'dgim');
const HEADER_IN_JSON = new RegExp(`"(${SECRET_HEADER})"\\s*:\\s*\\[?\\s*"(${JSON_STRING})`, 'dgi');
const CREDENTIALS = /^(?!\s*OAuth(?:\s|$))\s*(?:[a-z][\w-]*\s+)?(.*)/dgis;
const COOKIE_VALUES = /(?:^|;)(?:[^=;]*=)?([^;]*)/dg;

function lastGroup(match: RegExpExecArray): Span {
  const [start, end] = match.indices?.findLast(Boolean) ?? [0, 0];
  return { start, end };
}

const capture = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), lastGroup);

/** A PLAINTEXT signature is the secrets with `&` between them; base64 and hex never hold one. */
export const isPlaintextSignature = (signature: string): boolean => /&|%(?:25)*26/.test(signature);

/** The secret parts of the value of a header or parameter. */
export function findInValue(name: string, value: string): Span[] {
  if (/^(?:proxy-)?authorization$/i.test(name)) return capture(value, CREDENTIALS);
  if (/^cookie$/i.test(name)) return capture(value, COOKIE_VALUES);
  if (/^set-cookie$/i.test(name)) return capture(value, COOKIE_VALUES).slice(0, 1);
  const isSecret = name === 'oauth_signature' ? isPlaintextSignature(value) : SECRET_PARAMETER.test(name);
  return isSecret ? [{ start: 0, end: value.length }] : [];
}

/** The values of secret names in a URL, a form, JSON, XML or raw HTTP. */
export function findByName(text: string): Span[] {
  const inHeaders = [...text.matchAll(HEADER_LINE), ...text.matchAll(HEADER_IN_JSON)].flatMap((match) => {
    const offset = lastGroup(match).start;
    const [, name = '', value = ''] = match;
    return findInValue(name, value).map(({ start, end }) => ({ start: offset + start, end: offset + end }));
  });
  return [
    ...inHeaders,
    ...SECRET_VALUES.flatMap((pattern) => capture(text, pattern)),
    ...capture(text, SIGNATURE).filter(({ start, end }) => isPlaintextSignature(text.slice(start, end))),
  ];
}
