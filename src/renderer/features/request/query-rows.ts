// The parameter table is a view of the URL's own text. Nothing is decoded, so nothing gets re-encoded.
import type { RequestDraft, Row } from '@shared/request';

export interface QueryRow extends Row {
  /** Written without `=`, as in `?verbose`. */
  bare: boolean;
}

type Query = Pick<RequestDraft, 'url' | 'disabledParams'>;

export const BLANK_QUERY_ROW: QueryRow = { name: '', value: '', enabled: true, bare: true };

function cutUrl(url: string) {
  const [, address = '', query, fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(url) ?? [];
  return { address, query, fragment };
}

export function readQueryRows({ url, disabledParams }: Query): QueryRow[] {
  const rows = (cutUrl(url).query?.split('&') ?? []).map((piece) => {
    const [name = '', ...rest] = piece.split('=');
    return { name, value: rest.join('='), enabled: true, bare: rest.length === 0 };
  });
  for (const { position, name, value, bare = false } of disabledParams.toSorted(
    (a, b) => a.position - b.position,
  )) {
    rows.splice(position, 0, { name, value, enabled: false, bare });
  }
  return rows;
}

export function writeQueryRows(url: string, rows: readonly QueryRow[]): Query {
  const { address, fragment } = cutUrl(url);
  const pieces = rows.filter(({ enabled }) => enabled).map(spell);
  return {
    url: address + (pieces.length > 0 ? `?${pieces.join('&')}` : '') + fragment,
    disabledParams: rows.flatMap(({ name, value, enabled, bare }, position) =>
      enabled ? [] : [{ position, name, value, ...(bare && !value && { bare }) }],
    ),
  };
}

/** Escapes only what would otherwise end the cell. */
function spell({ name, value, bare }: QueryRow): string {
  const spelledName = name.replace(/[&#=]/g, encodeURIComponent);
  return bare && !value ? spelledName : `${spelledName}=${value.replace(/[&#]/g, encodeURIComponent)}`;
}

/** The pipeline numbers the query's parameters first, in order. Null for a row that it never sees. */
export function parameterIdOf(rows: readonly QueryRow[], index: number): number | null {
  const isSent = (row?: QueryRow) => Boolean(row?.enabled && spell(row));
  return isSent(rows[index]) ? rows.slice(0, index).filter(isSent).length : null;
}
