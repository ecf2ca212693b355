import type { ResponseView } from '@shared/exchange';
import { LIMITS } from '@shared/limits';
import { FORM_CONTENT_TYPE, mediaType } from '@shared/wire';
import formatXml from 'xml-formatter';
import type { Language } from '../../ui/editor/CodeEditor';

interface BodyFormat {
  language: Language;
  prettify?: (text: string) => string;
}

// A string (perhaps cut off), an empty container, a delimiter, or a bare word.
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|\{\s*\}|\[\s*\]|[{}[\],:]|[^\s"{}[\],:]+/gs;
const JSON_START = /^\s*(?:\{\s*["}]|\[\s*[-\d"{[\]])/;
// Laying out more than this would hold up the window.
const MAX_XML_LENGTH = 128 * 1024;

/** Goes by the text before the Content-Type: providers often label JSON and forms as HTML. */
export function bodyFormat({
  headers,
  body,
  binary,
}: Pick<ResponseView, 'headers' | 'body' | 'binary'>): BodyFormat {
  const type = mediaType(headers);
  if (binary) return { language: 'plaintext' };
  if (JSON_START.test(body)) return { language: 'json', prettify: prettyJson };
  if (body.startsWith('oauth_') || (type === FORM_CONTENT_TYPE && body.includes('='))) {
    return { language: 'plaintext', prettify: prettyForm };
  }
  if (type.endsWith('xml') || body.startsWith('<?xml')) {
    return { language: 'xml', prettify: body.length <= MAX_XML_LENGTH ? prettyXml : undefined };
  }
  const named = (['html', 'json', 'javascript'] as const).find((language) => type.endsWith(language));
  return { language: named ?? 'plaintext' };
}

/** Moves only white space. Parsing would round long ids, merge repeated keys and fail on a cut-off body. */
function prettyJson(text: string): string {
  let depth = 0;
  let afterValue = false;
  const newLine = () => `\n${'  '.repeat(Math.max(depth, 0))}`;
  const layOut = (token: string) => {
    const followsValue = afterValue;
    afterValue = !/^[{[,:]$/.test(token);
    if (token === '{' || token === '[') depth++;
    if (token === '}' || token === ']') {
      depth--;
      return newLine() + token;
    }
    if (token === ':') return ': ';
    if (!afterValue) return token + newLine();
    return followsValue ? ` ${token}` : token;
  };
  let pretty = '';
  for (const [token] of text.matchAll(JSON_TOKEN)) {
    pretty += layOut(token);
    if (depth > LIMITS.nesting) return text;
  }
  return pretty;
}

function prettyForm(text: string): string {
  // PHP and Flickr end with a base string that is not form-encoded, and holds bare ampersands.
  const [, form = text, baseString] = /^(.*?)&debug_sbs=(.*)$/s.exec(text) ?? [];
  const lines = Array.from(new URLSearchParams(form), ([name, value]) => `${name} = ${value}`);
  return [...lines, ...(baseString === undefined ? [] : [`debug_sbs = ${baseString}`])].join('\n');
}

function prettyXml(text: string): string {
  const options = { indentation: '  ', lineSeparator: '\n', collapseContent: true };
  return formatXml(text, { ...options, strictMode: true, throwOnFailure: false });
}
