import type { CollectionOutline, ItemOutline } from '@shared/collection-outline';
import { isWithin, parentOf } from '@shared/collection-paths';
import type { Destination } from '../actions';
import type { ItemRef } from '../store';

export interface TreeRow extends ItemRef {
  kind: 'collection' | 'folder' | 'request' | 'problem';
  name: string;
  /** From 1, as in `aria-level`. */
  level: number;
  /** Undefined for a row that holds nothing. */
  expanded?: boolean;
  method?: string;
  /** A request's URL, or what is wrong with a file. */
  detail?: string;
  /** The items in its folder, itself among them. */
  siblings: readonly ItemOutline[];
  index: number;
}

/** The rows in sight. While searching, those are the matches and the folders round them. */
export function treeRows(
  collections: readonly CollectionOutline[],
  query: string,
  isExpanded: (item: ItemRef) => boolean | undefined,
): TreeRow[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const searching = words.length > 0;
  const rows: TreeRow[] = [];
  const unmatched = (wanted: string[], text: string) => {
    const lowered = wanted.length > 0 ? text.toLowerCase() : '';
    return wanted.filter((word) => !lowered.includes(word));
  };

  /** A word that a folder's name has is found for everything in it. */
  function addGroup(
    row: TreeRow,
    items: readonly ItemOutline[],
    wanted: string[],
    notes: TreeRow[] = [],
  ): void {
    const { dir } = row;
    const expanded = searching || (isExpanded(row) ?? row.kind === 'collection');
    const start = rows.push({ ...row, expanded });
    if (!expanded) return;
    const left = unmatched(wanted, row.name);
    for (const note of searching ? [] : notes) rows.push(note);
    items.forEach((item, index) => {
      const { kind, path, name } = item;
      const child = { kind, dir, path, name, level: row.level + 1, siblings: items, index };
      if (item.kind === 'folder') addGroup(child, item.items, left);
      else if (unmatched(left, `${item.method} ${name} ${item.url}`).length === 0) {
        rows.push({ ...child, method: item.method, detail: item.url });
      }
    });
    if (left.length > 0 && rows.length === start) rows.pop();
  }

  for (const { dir, name, items, problems, failure } of collections) {
    const top = { dir, siblings: [], index: 0 };
    const note = (path: string, title: string, detail: string): TreeRow => ({
      ...top,
      kind: 'problem',
      level: 2,
      path,
      name: title,
      detail,
    });
    const notes = problems.map(({ file, line, message }) =>
      note(file, file, line ? `Line ${line}: ${message}` : message),
    );
    if (failure) notes.push(note('.', 'The folder cannot be opened', failure.message));
    addGroup({ ...top, kind: 'collection', level: 1, path: '', name, detail: dir }, items, words, notes);
  }
  return rows;
}

export const isMovable = ({ kind }: TreeRow) => kind === 'request' || kind === 'folder';

export type Direction = 'up' | 'down' | 'out' | 'in';

/** Where one step takes a row. `in` enters the nearest folder above; undefined when there is nowhere to go. */
export function stepDestination(row: TreeRow, direction: Direction): Destination | undefined {
  const { siblings, index } = row;
  const folder = parentOf(row.path);
  if (!isMovable(row)) return undefined;
  if (direction === 'up')
    return index > 0 ? { folder, before: siblings[index - 1]?.path ?? null } : undefined;
  if (direction === 'down')
    return siblings[index + 1] && { folder, before: siblings[index + 2]?.path ?? null };
  if (direction === 'out') return folder ? { folder: parentOf(folder), before: folder } : undefined;
  const above = siblings.slice(0, index).findLast(({ kind }) => kind === 'folder');
  const target = above ?? siblings.slice(index + 1).find(({ kind }) => kind === 'folder');
  return target && { folder: target.path, before: null };
}

export type DropZone = 'above' | 'into' | 'below';

/** `height` runs from 0 at the top of the row to 1 at its bottom. */
export function dropZone({ kind, expanded }: TreeRow, height: number): DropZone {
  if (kind === 'request') return height < 0.5 ? 'above' : 'below';
  if (kind === 'folder' && height < 0.25) return 'above';
  return kind === 'folder' && !expanded && height > 0.75 ? 'below' : 'into';
}

export function dropDestination(dragged: TreeRow, target: TreeRow, zone: DropZone): Destination | undefined {
  if (target.kind === 'problem' || dragged.dir !== target.dir || isWithin(target.path, dragged.path)) {
    return undefined;
  }
  if (zone === 'into') return { folder: target.path, before: null };
  const following = target.siblings.slice(target.index + Number(zone === 'below'));
  return {
    folder: parentOf(target.path),
    before: following.find(({ path }) => path !== dragged.path)?.path ?? null,
  };
}
