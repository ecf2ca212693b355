// What every client's requests need on the way in.

import { mapStrings } from '@shared/map-strings';
import type { Auth, Body, RequestDraft, Row } from '@shared/request';
import { replaceVariables, VARIABLE_PATTERN } from '@shared/variables';
import { FORM_CONTENT_TYPE } from '@shared/wire';
import { percentEncode } from '../../oauth/percent';
import type { Report } from './report';
import { type ForeignRow, toRow } from './shapes';

export const SCRIPTS_DROPPED = 'Scripts and tests were dropped: a collection here runs no code.';
export const EXAMPLES_DROPPED = 'Saved example responses were dropped.';

export function readRows(rows: readonly ForeignRow[], report: Report): Row[] {
  if (rows.some((row) => row.description)) {
    report.warn('Descriptions of single parameters and headers were dropped.');
  }
  return rows.filter(({ name, value }) => name || value).map(toRow);
}

export function isHeader(name: string): (row: Row) => boolean {
  return (row) => row.enabled && row.name.toLowerCase() === name;
}

export function hasFormType(headers: Row[]): boolean {
  return headers.find(isHeader('content-type'))?.value.toLowerCase().startsWith(FORM_CONTENT_TYPE) ?? false;
}

/** Adds a Content-Type unless the request has its own. */
export function withContentType(headers: Row[], type: string): Row[] {
  if (!type || headers.some(isHeader('content-type'))) return headers;
  return [...headers, { name: 'Content-Type', value: type, enabled: true }];
}

/** What the folders round a request hand down. */
export interface Inherited {
  auth: Auth;
  headers: Row[];
}

/** Folders here hand down no headers, so each request gets a copy of those that it does not set itself. */
export function withInheritedHeaders(inherited: readonly Row[], own: readonly Row[], report: Report): Row[] {
  if (inherited.length > 0) report.copied(JSON.stringify(inherited).length);
  const overridden = new Set(own.filter(({ enabled }) => enabled).map(({ name }) => name.toLowerCase()));
  return [...inherited.filter(({ name }) => !overridden.has(name.toLowerCase())), ...own];
}

export function textBody(text: string, type: string): Body {
  if (!text) return { kind: 'none' };
  if (/json/i.test(type)) return { kind: 'json', text };
  return { kind: /xml/i.test(type) ? 'xml' : 'text', text };
}

/** `variables` is JSON text that may hold `{{variables}}`, so it goes in unparsed. */
export function graphqlBody(query: string, variables: string): Body {
  const fields = [`"query": ${JSON.stringify(query)}`];
  if (variables.trim()) fields.push(`"variables": ${variables}`);
  return { kind: 'json', text: `{${fields.join(', ')}}` };
}

/** Writes these variables' values in, and leaves the others as they are. */
export function withValues<Data>(data: Data, values: ReadonlyMap<string, string>, report: Report): Data {
  return mapStrings(data, (text) =>
    replaceVariables(text, (name, written) => {
      const value = values.get(name);
      report.copied(value?.length ?? 0);
      return value ?? written;
    }),
  );
}

/** Percent-encodes text, but not the `{{variables}}` in it. */
export function encodeAroundVariables(text: string): string {
  const pieces = text.split(VARIABLE_PATTERN);
  return pieces.map((piece, index) => (index % 2 ? `{{${piece}}}` : percentEncode(piece))).join('');
}

/** A query parameter as spelt in a URL. The value is null when it has no `=`. */
export interface QueryRow {
  name: string;
  value: string | null;
  enabled: boolean;
}

/** Appends the enabled rows to the URL's query, and keeps the others in their places. */
export function withQuery(
  url: string,
  rows: readonly QueryRow[],
): Pick<RequestDraft, 'url' | 'disabledParams'> {
  const [base = '', fragment = ''] = url.split(/(#.*)/s, 2);
  const written = base.includes('?')
    ? base
        .slice(base.indexOf('?') + 1)
        .split('&')
        .filter(Boolean).length
    : 0;
  const query = rows
    .filter(({ enabled }) => enabled)
    .map(({ name, value }) => (value === null ? name : `${name}=${value}`))
    .join('&');
  return {
    url: query ? `${base.replace(/[?&]$/, '')}${written ? '&' : '?'}${query}${fragment}` : url,
    disabledParams: rows.flatMap(({ name, value, enabled }, index) =>
      enabled
        ? []
        : [{ position: written + index, name, value: value ?? '', ...(value === null && { bare: true }) }],
    ),
  };
}

/** Fills in `/:name` segments. One with no value becomes a variable, which stops a send and is named. */
export function withPathValues(url: string, rows: readonly Row[], report: Report): string {
  const values = new Map(rows.map(({ name, value }) => [name, value]));
  const [path = '', rest = ''] = url.split(/([?#].*)/s, 2);
  const filled = path.replace(/(?<=\/):([\w-]+)/g, (segment, name: string) => {
    const value = values.get(name);
    report.copied(value?.length ?? 0);
    if (value === '')
      report.warn('A path parameter with no value became a {{variable}}. Define or replace it.');
    return value === '' ? `{{${name}}}` : (value ?? segment);
  });
  return filled + rest;
}

/** Other clients assume http. */
export function withScheme(url: string): string {
  return /^(?:$|[a-z][a-z\d+.-]*:\/\/|\{\{)/i.test(url) ? url : `http://${url}`;
}
