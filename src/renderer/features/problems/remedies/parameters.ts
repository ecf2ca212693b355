import { asLiteral } from '@shared/literal';
import type { OAuth1Auth, RequestDraft, Row } from '@shared/request';
import type { Pair } from '@shared/wire';
import { readQueryRows, writeQueryRows } from '../../request/query-rows';

/** A change to a request, and to the credentials that it uses, which it may inherit. */
export interface Edit {
  request?: Partial<RequestDraft>;
  auth?: Partial<OAuth1Auth>;
}

interface Setting {
  /** Absent when the value is the user's to give. */
  on?: Partial<OAuth1Auth>;
  off: Partial<OAuth1Auth>;
  field?: 'callback' | 'verifier' | 'token';
}

/** The optional protocol parameters that have a setting of their own. */
const SETTINGS = new Map<string, Setting>([
  ['oauth_version', { on: { version: '1.0' }, off: { version: '' } }],
  ['oauth_callback', { on: { callback: 'oob' }, off: { callback: '' } }],
  ['oauth_body_hash', { on: { bodyHash: 'auto' }, off: { bodyHash: 'off' } }],
  ['oauth_error_in_response_body', { on: { errorInBody: true }, off: { errorInBody: false } }],
  ['oauth_verifier', { field: 'verifier', off: { verifier: '' } }],
  ['oauth_token', { field: 'token', off: { sendEmptyToken: false } }],
]);

export const needsValue = (name: string) => !SETTINGS.get(name)?.on;

/** Protocol parameters go with the credentials; any other into a form body if there is one, or the query. */
export function addParameters(pairs: readonly Pair[], request: RequestDraft, auth: OAuth1Auth): Edit {
  const changes: Partial<OAuth1Auth> = {};
  const ordinary: Row[] = [];
  for (const [name, value] of pairs) {
    const { on, field } = SETTINGS.get(name) ?? {};
    const row = { name, value, enabled: true };
    if (on) Object.assign(changes, on);
    else if (field === 'token' && value === '') changes.sendEmptyToken = true;
    else if (field) changes[field] = value;
    else if (/^oauth_\w+$/.test(name))
      changes.extraParams = [...(changes.extraParams ?? auth.extraParams), row];
    else ordinary.push(row);
  }
  return { auth: changes, request: ordinary.length > 0 ? addRows(ordinary, request) : {} };
}

function addRows(rows: Row[], request: RequestDraft): Partial<RequestDraft> {
  const { body, url } = request;
  if (body.kind === 'form') {
    const fields = rows.map((row) => ({ ...row, name: asLiteral(row.name) }));
    return { body: { ...body, fields: [...body.fields, ...fields] } };
  }
  const added = rows.map(({ name, value }) => ({
    // A byte that is not UTF-8 is held as a lone surrogate, which cannot be encoded.
    name: encodeURIComponent(name.replace(/\p{Surrogate}/gu, '\ufffd')),
    value: value.replace(/[%+]/g, encodeURIComponent),
    enabled: true,
    bare: false,
  }));
  return writeQueryRows(url, [...readQueryRows(request), ...added]);
}

/** Unticks rather than deletes. A typed copy of a protocol parameter goes before the built-in one does. */
export function dropParameters(
  names: readonly string[],
  request: RequestDraft,
  auth: OAuth1Auth,
): Edit | null {
  const wanted = new Set(names);
  const found = new Set<string>();
  /** Null when no row matches. */
  function untick<Item extends Row>(rows: readonly Item[], nameOf = (row: Item) => row.name): Item[] | null {
    const hits = new Set(rows.filter((row) => row.enabled && wanted.has(nameOf(row))));
    for (const row of hits) found.add(nameOf(row));
    return hits.size > 0 ? rows.map((row) => (hits.has(row) ? { ...row, enabled: false } : row)) : null;
  }

  const { body, url } = request;
  const query = untick(readQueryRows(request), ({ name }) => decodeName(name));
  const fields = body.kind === 'form' && untick(body.fields);
  const extraParams = untick(auth.extraParams);
  const switchedOff = names.flatMap((name) => {
    const off =
      found.has(name) || (name === 'oauth_token' && auth.token) ? undefined : SETTINGS.get(name)?.off;
    return off ? [off] : [];
  });
  if (found.size + switchedOff.length === 0) return null;
  return {
    request: { ...(query && writeQueryRows(url, query)), ...(fields && { body: { kind: 'form', fields } }) },
    auth: Object.assign(extraParams ? { extraParams } : {}, ...switchedOff),
  };
}

function decodeName(name: string): string {
  return new URLSearchParams(name).keys().next().value ?? '';
}
