import { LIMITS } from '@shared/limits';
import { mapStrings } from '@shared/map-strings';
import yaml from 'js-yaml';
import type { z } from 'zod';
import type { Codec } from './codecs';
import { FORMAT_VERSION } from './schema';

/** How many times its own length a file may grow to when its aliases are written out. */
const ALIAS_GROWTH = 50;

const QUOTE_VARIABLES = 'A value that starts with {{ needs quotes round it.';

/** Causes that the parser's own message would hide. */
const KNOWN_MISHAPS: [line: RegExp, message: string][] = [
  [/^<<<<<<< /, 'It has an unresolved merge conflict.'],
  [/^```/, 'It has a Markdown code fence, which is not YAML.'],
  [/^[ -]*(\w+:)?\u00a0/, 'It has a no-break space where YAML needs a plain one.'],
];

const NULL = new yaml.Type('tag:yaml.org,2002:null', {
  kind: 'scalar',
  resolve: (text) => text === null || /^(~|null|Null|NULL)$/.test(text),
  construct: () => null,
});
const MERGE = new yaml.Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve: (text) => text === '<<' });
const SCALARS_AS_TEXT = yaml.FAILSAFE_SCHEMA.extend({ implicit: [NULL, MERGE] });

/** What is wrong with a file's text. `at` is a line, or the keys that lead to the value. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly at: number | PropertyKey[],
  ) {
    super(message);
  }
}

export function toYaml(value: unknown): string {
  // Parsers disagree about a block of nothing but blank lines.
  let forceQuotes = false;
  mapStrings(value, (text) => {
    forceQuotes ||= text.includes('\n') && text.trim() === '';
    return text;
  });
  return yaml.dump(value, { lineWidth: -1, noRefs: true, quotingType: '"', forceQuotes });
}

/** Plain data in which every scalar is text. Throws a `Fault`. */
export function readYaml(text: string): unknown {
  return expandAliases(
    parse(text) ?? {},
    Math.min((text.length + 1) * ALIAS_GROWTH, text.length + LIMITS.pasteBytes),
  );
}

/** Throws a `Fault`. */
export function decodeYaml<Model>(text: string, codec: Codec<Model>): Model {
  const data = readYaml(text);
  const format = Number(valueAt(data, ['format']));
  if (format > FORMAT_VERSION) {
    const message = `It is in format ${format}, and this release reads format ${FORMAT_VERSION}. Update OAuth Workbench.`;
    throw new Fault(message, ['format']);
  }
  const decoded = codec.decode(data);
  if (decoded.success) return decoded.data;
  const [issue] = decoded.error.issues as [z.core.$ZodIssue];
  throw new Fault(describeIssue(issue, valueAt(data, issue.path)), issue.path);
}

function parse(text: string): unknown {
  try {
    return yaml.load(text, { schema: SCALARS_AS_TEXT });
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw new Fault('It is nested too deeply.', 1);
    const lines = text.split('\n');
    for (const [pattern, message] of KNOWN_MISHAPS) {
      const index = lines.findIndex((line) => pattern.test(line));
      if (index >= 0) throw new Fault(message, index + 1);
    }
    const index = error.mark?.line ?? 0;
    const hint = /: +\{\{/.test(lines[index] ?? '') ? ` ${QUOTE_VARIABLES}` : '';
    throw new Fault(`It is not valid YAML: ${error.reason}.${hint}`, index + 1);
  }
}

/** Copies parsed YAML within a budget, leaving out the keys that have no value. */
function expandAliases(data: unknown, budget: number): unknown {
  const path: PropertyKey[] = [];

  function copy(value: unknown): unknown {
    budget -= typeof value === 'string' ? value.length + 1 : 1;
    if (budget < 0) throw new Fault('Its aliases make it too large.', path);
    if (path.length > LIMITS.nesting) throw new Fault(`It is nested more than ${LIMITS.nesting} deep.`, path);
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item, index) => copyChild(index, item));
    const copied: Record<string, unknown> = {};
    for (const key in value) {
      const item = copyChild(key, Reflect.get(value, key));
      if (item !== null && key !== '__proto__') copied[key] = item;
    }
    return copied;
  }

  function copyChild(key: PropertyKey, value: unknown): unknown {
    path.push(key);
    const copied = copy(value);
    path.pop();
    return copied;
  }

  return copy(data);
}

function valueAt(data: unknown, path: PropertyKey[]): unknown {
  return path.reduce((value, key) => (value instanceof Object ? Reflect.get(value, key) : undefined), data);
}

const SHAPES: Record<string, string> = {
  string: 'text',
  array: 'a list',
  object: 'a set of "key: value" lines',
};

function describeIssue(issue: z.core.$ZodIssue, value: unknown): string {
  const subject = issue.path.length > 0 ? `"${issue.path.join('.')}"` : 'The file';
  if (value === undefined) return `${subject} is missing.`;
  if (issue.code === 'invalid_type') {
    // YAML reads an unquoted {{name}} as a mapping with no values.
    const hint = JSON.stringify(value) === '{}';
    return `${subject} must be ${SHAPES[issue.expected] ?? issue.expected}.${hint ? ` ${QUOTE_VARIABLES}` : ''}`;
  }
  if (issue.code === 'invalid_union' && 'options' in issue && Array.isArray(issue.options)) {
    return `${subject} must be one of ${issue.options.join(', ')}.`;
  }
  if (issue.code === 'invalid_value' && !issue.message.startsWith('must')) {
    return `${subject} must be one of ${issue.values.join(', ')}.`;
  }
  return `${subject} ${issue.message}.`;
}
