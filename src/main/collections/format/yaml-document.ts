// The `yaml` library keeps comments and positions. It is several times slower than js-yaml, so it is
// loaded only to change a file or to find the line of a fault.
import { isDeepStrictEqual } from 'node:util';
import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  visit,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import type { Codec } from './codecs';
import { decodeYaml, toYaml } from './yaml-text';

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields => value instanceof Object && !Array.isArray(value);

/** Under the failsafe schema every scalar stays as it was spelt. */
const parse = (text: string, lineCounter?: LineCounter): Document =>
  parseDocument(text, { schema: 'failsafe', lineCounter });

/** The line of the value at `path`, or of the nearest thing round it. */
export function lineOfValue(text: string, path: PropertyKey[]): number {
  const lines = new LineCounter();
  const document = parse(text, lines);
  for (let length = path.length; length > 0; length--) {
    const node = document.getIn(path.slice(0, length), true);
    if (isNode(node) && node.range) return lines.linePos(node.range[0]).line;
  }
  return 1;
}

/**
 * Changes only the values that differ, which keeps comments, unknown fields and the author's spelling.
 * Undefined when the result would not read back as `model`.
 */
export function editYaml<Model>(text: string, model: Model, codec: Codec<Model>): string | undefined {
  const before = codec.encode(decodeYaml(text, codec));
  const after = codec.encode(model);
  // Changing an anchored value changes its aliases too. The second attempt gives each its own copy.
  for (const prepare of [() => {}, writeOutAliases]) {
    try {
      const document = parse(text);
      prepare(document);
      document.contents = patch(document.contents, before, after);
      const edited = print(document, text);
      if (isDeepStrictEqual(codec.encode(decodeYaml(edited, codec)), after)) return edited;
    } catch {
      // An alias has lost its anchor.
    }
  }
  return undefined;
}

function print(document: Document, original: string): string {
  visit(document, {
    Scalar(_, scalar) {
      // A block cannot end in a line of spaces.
      if (/(^|\n)[ \t]+\n*$/.test(String(scalar.value).slice(-1000))) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  const firstIndented = /^[^\s#-].*:\r?\n( *)(\S)/m.exec(original);
  const indent = firstIndented?.[1]?.length;
  const text = document.toString({
    lineWidth: 0,
    indent: indent || 2,
    indentSeq: !(indent === 0 && firstIndented?.[2] === '-'),
    flowCollectionPadding: /[[{] /.test(original),
  });
  return original.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
}

function writeOutAliases(document: Document): void {
  visit(document, { Alias: (_, alias) => alias.resolve(document)?.clone() as Node | undefined });
  visit(document, {
    Value(_, node) {
      node.anchor = undefined;
    },
  });
}

function patch(node: unknown, before: unknown, after: unknown): Node {
  if (isNode(node) && isDeepStrictEqual(before, after)) return node;
  if (isMap(node) && isFields(after)) return patchMap(node, isFields(before) ? before : {}, after);
  if (isSeq(node) && Array.isArray(before) && Array.isArray(after)) return patchList(node, before, after);
  // js-yaml decides what needs quotes, since it is the one that reads the file.
  const fresh = parse(toYaml({ value: after })).get('value', true) as Node;
  if (!isNode(node)) return fresh;
  const { comment, commentBefore, spaceBefore } = node;
  return Object.assign(fresh, { comment, commentBefore, spaceBefore });
}

function patchMap(map: YAMLMap, before: Fields, after: Fields): YAMLMap {
  const indexOf = (key: string) =>
    map.items.findIndex((pair) => isScalar(pair.key) && pair.key.value === key);
  for (const [key, value] of Object.entries(before)) {
    if (key in after) continue;
    const node = map.get(key, true) as unknown;
    // A mapping that falls back to its defaults may still hold fields that we do not know.
    const stays =
      isMap(node) && isFields(value) && !('kind' in value) && patchMap(node, value, {}).items.length;
    if (!stays) removeAt(map, indexOf(key));
  }
  let previous = -1;
  for (const [key, value] of Object.entries(after)) {
    const index = indexOf(key);
    const pair = map.items[index];
    if (pair) {
      pair.value = patch(pair.value, before[key], value);
      previous = index;
    } else if (!isDeepStrictEqual(before[key], value)) {
      const fresh = parse(toYaml({ [key]: value })).contents as YAMLMap;
      map.items.splice(++previous, 0, ...fresh.items);
    }
  }
  return map;
}

/** A comment above the removed key passes to the next one. */
function removeAt(map: YAMLMap, index: number): void {
  if (index < 0) return;
  const [removed] = map.items.splice(index, 1);
  if (!isNode(removed?.key) || !removed.key.commentBefore) return;
  const next = map.items[index]?.key;
  const join = (below?: string | null) =>
    [(removed.key as Node).commentBefore, below].filter(Boolean).join('\n');
  if (isNode(next)) next.commentBefore = join(next.commentBefore);
  else map.comment = join(map.comment);
}

/** Each item takes over the node of the same item, or else of one with its name, or else of the one in its place. */
function patchList(list: YAMLSeq, before: unknown[], after: unknown[]): YAMLSeq {
  const identities = [
    (item: unknown) => JSON.stringify(item),
    (item: unknown) => (isFields(item) ? item.name : item),
    (_: unknown, index: number) => index,
  ];
  const unclaimed = new Set(before.keys());
  const sources = new Map<number, number>();
  for (const identify of identities) {
    const candidates = new Map<unknown, number[]>();
    for (const index of [...unclaimed].reverse()) {
      const identity = identify(before[index], index);
      if (!candidates.get(identity)?.push(index)) candidates.set(identity, [index]);
    }
    after.forEach((item, index) => {
      const source = sources.has(index) ? undefined : candidates.get(identify(item, index))?.pop();
      if (source !== undefined && unclaimed.delete(source)) sources.set(index, source);
    });
  }
  list.items = after.map((item, index) => {
    const source = sources.get(index) ?? -1;
    return patch(list.items[source], before[source], item);
  });
  return list;
}
