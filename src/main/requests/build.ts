import { invalidInput } from '@shared/failure';
import type { RequestDraft, Row } from '@shared/request';
import type { Pair, WireRequest } from '@shared/wire';
import { toWireUrl } from '../http/wire-url';
import { encodeBody } from './body';
import type { ReadFile } from './context';
import { requireHeaderText, TOKEN } from './header-text';

const HOST_VALUE = /^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d+)?$/i;

/** Turns what was typed into what travels, still without credentials. */
export async function buildRequest(draft: RequestDraft, readFile: ReadFile): Promise<WireRequest> {
  const method = wireMethod(draft.method);
  const url = toWireUrl(draft.url);
  const headers = draft.headers.flatMap(wireHeader);
  const typedType = headers.find(([name]) => name.toLowerCase() === 'content-type');
  const { bytes, contentType } = await encodeBody(draft.body, readFile, typedType?.[1]);
  if (contentType && typedType) typedType[1] = contentType;
  else if (contentType) headers.push(['Content-Type', contentType]);
  return { method, url, headers, body: bytes };
}

function wireMethod(typed: string): string {
  const method = typed.trim();
  if (TOKEN.test(method)) return method.toUpperCase();
  throw invalidInput(method ? `"${method}" is not a valid HTTP method.` : 'Enter a method.', {
    field: 'method',
    hint: 'A method is one word, such as GET or PROPFIND.',
  });
}

function wireHeader(row: Row, index: number): Pair[] {
  const field = `headers.${index}`;
  const name = row.name.trim();
  if (!row.enabled || (!name && !row.value)) return [];
  if (!TOKEN.test(name)) {
    throw invalidInput(name ? `"${name}" is not a valid header name.` : 'This header needs a name.', {
      field,
      hint: 'A name is made of letters, digits and dashes, with no space or colon.',
    });
  }
  requireHeaderText(row.value, `The value of ${name}`, field);
  const value = row.value.trim();
  if (name.toLowerCase() === 'host' && !HOST_VALUE.test(value)) {
    throw invalidInput(`"${value}" is not a valid Host header.`, {
      field,
      hint: 'Write it as name or name:port.',
    });
  }
  return [[name, value]];
}
