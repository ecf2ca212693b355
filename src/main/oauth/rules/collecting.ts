// Ways of reading and choosing parameters that providers and mistaken signers have in common.
import type { Parameter } from '@shared/trace';
import type { Change } from '../dialect';
import { formDecode, percentDecode, percentEncode } from '../percent';
import { flatten, nest, splitBrackets } from './brackets';
import { multipartFields } from './multipart';

type Source = Parameter['source'];

export const reselect =
  (edit: (parameters: Parameter[]) => Parameter[]): Change =>
  (dialect) => ({ select: (parameters) => edit(dialect.select(parameters)) });

export const leaveOut = (unwanted: (parameter: Parameter) => boolean): Change =>
  reselect((parameters) => parameters.filter((parameter) => !unwanted(parameter)));

const changed = (parameter: Parameter, name: string, value: string): Parameter =>
  name === parameter.name && value === parameter.value ? parameter : { ...parameter, name, value };

export const rename = (edit: (name: string) => string): Change =>
  reselect((parameters) =>
    parameters.map((parameter) => changed(parameter, edit(parameter.name), parameter.value)),
  );

export const rewriteValues = (edit: (parameter: Parameter) => string): Change =>
  reselect((parameters) =>
    parameters.map((parameter) => changed(parameter, parameter.name, edit(parameter))),
  );

export const plusIsLiteralIn =
  (...sources: Source[]): Change =>
  (dialect) => ({
    decode: ([name, value], source) =>
      sources.includes(source)
        ? dialect.decode([name.replaceAll('+', '%2B'), value?.replaceAll('+', '%2B') ?? null], source)
        : dialect.decode([name, value], source),
  });

export const plusIsSpaceInHeader: Change = (dialect) => ({
  decode: (pair, source) =>
    source === 'header' ? [pair[0], formDecode(pair[1] ?? '')] : dialect.decode(pair, source),
});

export const decodeValuesAgain = rewriteValues(({ value }) => percentDecode(value));

export const bodyForPostOnly: Change = (dialect) => ({
  splitBody: (request) => (request.method.toUpperCase() === 'POST' ? dialect.splitBody(request) : null),
});

export const signMultipart =
  (signed: (field: { name: string; isFile: boolean }) => boolean): Change =>
  (dialect) => ({
    splitBody: (request) =>
      multipartFields(request, signed)?.map(([name, value]) => [percentEncode(name), percentEncode(value)]) ??
      dialect.splitBody(request),
  });

/** Of the parameters that share a name within one part of the request, only one is kept. */
export const collapseRepeats = (kept: 'first' | 'last'): Change =>
  reselect((parameters) => {
    const byName = new Map<string, Parameter>();
    for (const parameter of parameters) {
      const key = `${parameter.source} ${parameter.name}`;
      if (kept === 'last' || !byName.has(key)) byName.set(key, parameter);
    }
    return [...byName.values()];
  });

/** A name found in several parts of the request is taken from the earliest of `sources` alone. */
export const preferSources = (sources: Source[], keyOf = (name: string) => name): Change =>
  reselect((parameters) => {
    const best = new Map<string, number>();
    for (const { name, source } of parameters) {
      best.set(keyOf(name), Math.min(best.get(keyOf(name)) ?? sources.length, sources.indexOf(source)));
    }
    return parameters.filter(({ name, source }) => best.get(keyOf(name)) === sources.indexOf(source));
  });

/** PHP allows no dot, space or unmatched `[` in a variable's name. */
export function phpName(name: string): string {
  const [root] = splitBrackets(name);
  return root.trimStart().replace(/[. []/g, '_') + name.slice(root.length);
}

/** Reads each part of the request into PHP arrays and writes them out again. */
export const throughPhpArrays = reselect((parameters) =>
  (['query', 'body', 'header'] as const).flatMap((source) =>
    [...nest(parameters.filter((parameter) => parameter.source === source))].flatMap(([name, node]) =>
      flatten(name, node),
    ),
  ),
);
