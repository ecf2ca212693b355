import type { ReportField } from '@shared/problem';
import type { Pair } from '@shared/wire';
import { percentDecode } from '../../oauth/percent';
import { MOST_FIELDS } from './parameters';

// A name, then perhaps a value. Every branch matches without backtracking, even an unclosed quote.
const ITEM =
  /([^\s,;&="]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.?)*)"?|((?:[^\s,&]|&(?!oauth_\w{1,40}=))*)))?|"[^"]*"?/gis;

/** RFC 7235 §4.1. The parameters of every challenge in every WWW-Authenticate header. */
export function readChallenges(headers: readonly Pair[]): ReportField[] {
  const fields = headers.flatMap(([name, value], index) =>
    name.toLowerCase() === 'www-authenticate' ? readChallenge(value, index) : [],
  );
  return fields.slice(0, MOST_FIELDS);
}

function readChallenge(header: string, index: number): ReportField[] {
  const fields: ReportField[] = [];
  for (const match of header.matchAll(ITEM)) {
    const [whole, name, quoted, bare] = match;
    const value = quoted?.replace(/\\(.)/gs, '$1') ?? bare?.replace(/;$/, '');
    // A name with no value is a scheme.
    if (name === undefined || value === undefined) continue;
    const place = { in: 'header', index, start: match.index, end: match.index + whole.length } as const;
    fields.push({ name: name.toLowerCase(), value: percentDecode(value), place });
    if (fields.length === MOST_FIELDS) break;
  }
  return fields;
}
