// What happens when parameters pass through an object or a hash, which a list of pairs is not.
import type { Parameter } from '@shared/trace';
import type { Change } from '../../oauth/dialect';
import { type Branch, isBranch, isIndex, type Nested, nest, splitBrackets } from '../../oauth/rules/brackets';
import { collapseRepeats, leaveOut, preferSources, rename, reselect } from '../../oauth/rules/collecting';
import type { Scene } from '../scene';
import { type Mistake, onlyIf } from './mistake';

const OBJECT = '[object Object]';
/** Past this index, the qs package makes an object where it would have made an array. */
const QS_ARRAY_LIMIT = 20;

const isBracketed = ({ name }: Parameter) => splitBrackets(name).length > 1;
const hasBrackets = ({ parameters }: Scene) => parameters.some(isBracketed);
const isInherited = ({ name }: Parameter) => Object.hasOwn(Object.prototype, name);

function hasRepeats({ parameters }: Scene): boolean {
  return new Set(parameters.map(({ name }) => name)).size < parameters.length;
}

function isArray({ children }: Branch): boolean {
  return [...children.keys()].every((key) => isIndex(key) && Number(key) <= QS_ARRAY_LIMIT);
}

/** JavaScript's `String(value)`. */
function stringify(node: Nested): string {
  if (!isBranch(node)) return node.value;
  return isArray(node) ? [...node.children.values()].map(stringify).join(',') : OBJECT;
}

/** Parses bracketed names into a tree, and signs what `write` makes of each top-level entry. */
function throughTree(write: (name: string, branch: Branch) => [string, string][]): Change {
  return reselect((parameters) => {
    const bracketed = parameters.filter(isBracketed);
    const [first] = bracketed;
    if (!first) return parameters;
    const pairs = [...nest(bracketed)].flatMap(([root, node]) => (isBranch(node) ? write(root, node) : []));
    return [
      ...pairs.map(([name, value]) => ({ ...first, name, value })),
      ...parameters.filter((parameter) => !isBracketed(parameter)),
    ];
  });
}

function editRepeats(edit: (group: Parameter[]) => Parameter[]): Change {
  return reselect((parameters) => {
    const groups = new Map<string, Parameter[]>();
    for (const parameter of parameters) {
      const key = `${parameter.source} ${parameter.name}`;
      const group = groups.get(key) ?? [];
      group.push(parameter);
      groups.set(key, group);
    }
    return [...groups.values()].flatMap(edit);
  });
}

const numbered = (group: Parameter[], stem: (name: string) => string) =>
  group.map((parameter, index) => ({ ...parameter, name: `${stem(parameter.name)}[${index}]` }));
const isList = ([first]: Parameter[]) => Boolean(first?.name.endsWith('[]'));
const withoutList = (name: string) => name.replace(/\[\]$/, '');

/** A parser that asks `if (fields[name])` takes the inherited member for an earlier value of that name. */
function withInheritedValue(parameter: Parameter): Parameter[] {
  if (!isInherited(parameter)) return [parameter];
  const inherited = { ...parameter, value: String(Reflect.get({}, parameter.name)) };
  // Assigning the two to `__proto__` makes them the object's prototype, whose indexes are then listed.
  if (parameter.name === '__proto__')
    return [
      { ...inherited, name: '0' },
      { ...parameter, name: '1' },
    ];
  return [inherited, parameter];
}

export const OBJECT_MISTAKES: Mistake[] = [
  {
    id: 'nested-as-object',
    title: 'A nested parameter signed as [object Object]',
    fix: 'Sign each bracketed name as it is sent: `a[1][b]` is only a name. The signer parsed it into nested objects. With npm `request`, which does this through `qs`, build the Authorization header yourself from the flat pairs, or use a signer that does not parse brackets.',
    seen: 'often',
    forms: (scene) =>
      onlyIf(
        scene.parameters.some(({ name }) =>
          splitBrackets(name)
            .slice(1)
            .some((key) => key && !isIndex(key)),
        ),
        // The oauth-sign package opens one level: an array repeats the name, an object adds its key.
        throughTree((root, branch) => {
          const repeats = isArray(branch);
          return [...branch.children].map(([key, child]) => [
            repeats ? root : `${root}[${key}]`,
            stringify(child),
          ]);
        }),
        throughTree((root, branch) => [[root, stringify(branch)]]),
      ),
  },
  {
    id: 'nested-as-array',
    title: 'A nested parameter signed as “Array”',
    fix: 'Sign each bracketed name as it is sent. PHP parsed it into an array, which becomes the word `Array` when used as a string.',
    seen: 'sometimes',
    forms: (scene) => [
      ...onlyIf(
        hasBrackets(scene),
        throughTree((root) => [[root, 'Array']]),
      ),
      // The PECL extension opens one level, and repeats the name for each item in it.
      ...onlyIf(
        scene.parameters.some(({ name }) => splitBrackets(name).length > 2),
        throughTree((root, { children }) =>
          [...children.values()].map((child) => [root, isBranch(child) ? 'Array' : child.value]),
        ),
      ),
    ],
  },
  {
    id: 'brackets-stripped',
    title: 'A list signed without its brackets',
    fix: 'Sign the names as they are sent. The signer parsed `a[]` or `a[0]` into an array and then signed it as `a`.',
    seen: 'sometimes',
    forms: (scene) =>
      onlyIf(
        hasBrackets(scene),
        rename((name) => name.replace(/\[\d{0,9}\]$/, '')),
        rename((name) => (splitBrackets(name).length === 2 ? splitBrackets(name)[0] : name)),
      ),
  },
  {
    id: 'repeats-indexed',
    title: 'Repeated names rewritten with indexes',
    fix: 'Sign each repeat under the name that it is sent with, or send the indexed names too.',
    seen: 'often',
    forms: (scene) =>
      onlyIf(
        hasRepeats(scene) || hasBrackets(scene),
        editRepeats((group) => (isList(group) ? numbered(group, withoutList) : group)),
        editRepeats((group) => (isList(group) || group.length > 1 ? numbered(group, withoutList) : group)),
        editRepeats((group) =>
          group.length > 1 && group[0]?.source === 'query' ? numbered(group, String) : group,
        ),
      ),
  },
  {
    id: 'repeats-collapsed',
    title: 'Only one value of a repeated name signed',
    fix: 'Keep parameters in a list of pairs, not a hash, and sign every one.',
    seen: 'often',
    forms: () => [collapseRepeats('last'), collapseRepeats('first')],
  },
  {
    id: 'repeats-joined',
    title: 'Repeated values joined with commas',
    fix: 'Sign one pair for each value of a repeated name.',
    seen: 'rarely',
    forms: (scene) =>
      onlyIf(
        hasRepeats(scene),
        editRepeats((group) =>
          group.slice(0, 1).map((first) => ({ ...first, value: group.map(({ value }) => value).join(',') })),
        ),
      ),
  },
  {
    id: 'query-and-body-merged',
    title: 'A name in both query and body signed once',
    fix: 'Append the body’s pairs to the query’s. Merging them by name loses one.',
    seen: 'often',
    forms: ({ parameters }) =>
      onlyIf(
        parameters.some(({ source }) => source === 'body'),
        preferSources(['header', 'query', 'body']),
        preferSources(['header', 'body', 'query']),
      ),
  },
  {
    id: 'prototype-names',
    title: 'A name that clashes with Object.prototype mishandled',
    fix: 'Keep parameters in a list of pairs or a `Map`. A plain object already has `constructor`, `toString` and `__proto__`.',
    seen: 'rarely',
    forms: ({ parameters }) =>
      onlyIf(
        parameters.some(isInherited),
        leaveOut(isInherited),
        leaveOut(({ name }) => name === '__proto__'),
        reselect((selected) => selected.flatMap(withInheritedValue)),
      ),
  },
];
