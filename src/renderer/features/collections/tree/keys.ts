import type { KeyboardEvent } from 'react';
import { rowAfterKey } from '../../../lib/list-keys';
import { matchesShortcut } from '../../../lib/shortcuts';
import { deleteItem, moveItem, openRequest, renameItem, undoDelete } from '../actions';
import { MOVES, showFile } from './menu';
import { isMovable, stepDestination, type TreeRow } from './rows';
import { rowId, setExpanded, useTree } from './state';

export function selectRow(row: TreeRow | undefined): void {
  if (row) useTree.setState({ selectedId: rowId(row) });
}

export function activateRow(row: TreeRow): void {
  selectRow(row);
  if (row.kind === 'request') void openRequest(row);
  else if (row.kind === 'problem') void showFile(row);
  else setExpanded(row, !row.expanded);
}

/** What a key does to the selected row, if anything. */
export function actionForKey(
  event: KeyboardEvent,
  rows: TreeRow[],
  index: number,
): (() => unknown) | undefined {
  const row = rows[index];
  if (matchesShortcut(event, 'Mod+Z')) return undoDelete;
  if (!row) return undefined;

  if (event.altKey) {
    const move = MOVES.find(({ key }) => key === event.key);
    const destination = move && stepDestination(row, move.direction);
    return destination && (() => moveItem(row, destination));
  }

  const remove = () => {
    const next = rows.slice(index + 1).find(({ level }) => level <= row.level);
    selectRow(next?.dir === row.dir ? next : rows[index - 1]);
    return deleteItem(row, row.name);
  };
  if (matchesShortcut(event, 'Mod+Backspace')) return isMovable(row) ? remove : undefined;
  if (event.ctrlKey || event.metaKey) return undefined;

  const target = rowAfterKey(event.key, rows, index);
  if (target) return () => selectRow(target);

  const toParent = () => selectRow(rows.slice(0, index).findLast(({ level }) => level < row.level));
  const actions: Record<string, (() => unknown) | undefined> = {
    ArrowRight:
      row.expanded === false
        ? () => setExpanded(row, true)
        : () => selectRow(row.expanded ? rows[index + 1] : row),
    ArrowLeft: row.expanded ? () => setExpanded(row, false) : toParent,
    Enter: () => activateRow(row),
    ' ': () => activateRow(row),
    F2: row.kind === 'problem' ? undefined : () => renameItem(row, row.name),
    Delete: isMovable(row) ? remove : undefined,
  };
  return actions[event.key];
}
