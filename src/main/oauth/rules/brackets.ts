import { LIMITS } from '@shared/limits';
import type { Parameter } from '@shared/trace';

/** What a parser that understands `a[b][c]` makes of a name: a value, or a list of named children. */
export type Nested = Parameter | Branch;

export interface Branch {
  children: Map<string, Nested>;
  /** The index that `[]` takes next. */
  nextIndex: number;
}

const BRACKETED_NAME = /^([^[]+)((?:\[[^\]]*\])+)/;
const INDEX = /^(?:0|[1-9]\d{0,14})$/;

export const isBranch = (node: Nested): node is Branch => 'children' in node;
export const isIndex = (key: string) => INDEX.test(key);

/** `a[b][]` gives `a`, `b` and an empty key. */
export function splitBrackets(name: string): [root: string, ...keys: string[]] {
  const [, root, keys] = BRACKETED_NAME.exec(name) ?? [];
  return root && keys ? [root, ...keys.slice(1, -1).split('][', LIMITS.nesting)] : [name];
}

/** Builds the tree as PHP does: `[]` appends, and a later value replaces an earlier one in its place. */
export function nest(parameters: readonly Parameter[]): Map<string, Nested> {
  const top: Branch = { children: new Map(), nextIndex: 0 };
  for (const parameter of parameters) {
    const keys = splitBrackets(parameter.name);
    let branch = top;
    keys.forEach((given, depth) => {
      const key = given === '' && depth > 0 ? String(branch.nextIndex) : given;
      if (isIndex(key)) branch.nextIndex = Math.max(branch.nextIndex, Number(key) + 1);
      if (depth === keys.length - 1) {
        branch.children.set(key, parameter);
        return;
      }
      const existing = branch.children.get(key);
      const child: Branch = existing && isBranch(existing) ? existing : { children: new Map(), nextIndex: 0 };
      branch.children.set(key, child);
      branch = child;
    });
  }
  return top.children;
}

/** Every value under a node, each named by its path. */
export function flatten(name: string, node: Nested): Parameter[] {
  if (!isBranch(node)) return [{ ...node, name }];
  return [...node.children].flatMap(([key, child]) => flatten(`${name}[${key}]`, child));
}
