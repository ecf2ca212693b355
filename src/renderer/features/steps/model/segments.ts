import type { BaseStringTrace, EncodedParameter, Parameter } from '@shared/trace';
import { followEncoding } from './runs';

/** A stretch of a longer text, and the parameter that it stands for. */
export interface Segment {
  start: number;
  text: string;
  /** The same stretch before this step encoded it. */
  plain: string;
  /** Null for whatever is not a parameter. */
  parameter: Parameter | null;
}

export const pairText = ({ name, value }: Pick<EncodedParameter, 'name' | 'value'>) => `${name}=${value}`;

/** Cuts `text` at the given spellings of parameters, which must be in the order in which they occur. */
function cutAt(text: string, spellings: [Parameter, string][]): Segment[] {
  const segments: Segment[] = [];
  let offset = 0;
  const take = (end: number, parameter: Segment['parameter']) => {
    const piece = text.slice(offset, end);
    if (piece) segments.push({ start: offset, text: piece, plain: piece, parameter });
    offset = end;
  };
  for (const [parameter, spelling] of spellings) {
    const start = text.indexOf(spelling, offset);
    if (start < 0) continue;
    take(start, null);
    take(start + spelling.length, parameter);
  }
  take(text.length, null);
  return segments;
}

export function normalizedSegments({ normalized, sorted }: BaseStringTrace): Segment[] {
  return cutAt(
    normalized,
    sorted.map((encoded) => [encoded.parameter, pairText(encoded)]),
  );
}

/** Finds the method, the base URI and each parameter among the bytes of the base string. */
export function baseStringSegments(trace: BaseStringTrace): Segment[] {
  const { baseString } = trace;
  const parts: Pick<Segment, 'plain' | 'parameter'>[] = [
    { plain: trace.method, parameter: null },
    { plain: '&', parameter: null },
    { plain: trace.baseUri, parameter: null },
    { plain: '&', parameter: null },
    ...normalizedSegments(trace),
  ];
  const segments: Segment[] = [];
  let start = 0;
  for (const { plain, parameter } of parts) {
    const end = followEncoding(plain, baseString, start)?.end;
    if (end === undefined) break;
    segments.push({ start, text: baseString.slice(start, end), plain, parameter });
    start = end;
  }
  const rest = baseString.slice(start);
  return rest ? [...segments, { start, text: rest, plain: rest, parameter: null }] : segments;
}

export function wireSpelling({ source, rawName, rawValue }: Parameter): string {
  if (rawValue === null) return rawName;
  return source === 'header' ? `${rawName}="${rawValue}"` : `${rawName}=${rawValue}`;
}

/** Finds each signed parameter in the raw request, looking only in the part that carries it. */
export function wireSegments(raw: string, parameters: readonly Parameter[]): Segment[] {
  const [, ...parts] = /^([^?\n]*)([^\n]*)(.*?(?:\r\n\r\n|$))(.*)$/s.exec(raw) ?? [];
  let offset = 0;
  return [null, 'query', 'header', 'body'].flatMap((source, index) => {
    const [part, start] = [parts[index] ?? '', offset];
    offset += part.length;
    const carried = parameters.filter((parameter) => parameter.source === source);
    const spellings = carried.map((parameter): [Parameter, string] => [parameter, wireSpelling(parameter)]);
    return cutAt(part, spellings).map((segment) => ({ ...segment, start: start + segment.start }));
  });
}
