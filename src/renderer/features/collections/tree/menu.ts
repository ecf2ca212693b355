import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  Braces,
  Copy,
  FileKey,
  FilePlus,
  FolderOpen,
  FolderPlus,
  KeyRound,
  Pencil,
  Play,
  Share,
  Trash2,
  X,
} from 'lucide-react';
import { attempt } from '../../../lib/ipc';
import type { MenuItem } from '../../../ui/Menu';
import { exportToPostman } from '../../transfer/open';
import * as actions from '../actions';
import { openEnvironments, openGroupSettings, openRunner } from '../dialogs';
import { isMovable, stepDestination, type TreeRow } from './rows';

export const MOVES = [
  { direction: 'up', key: 'ArrowUp', label: 'Move up', icon: ArrowUp, shortcut: 'Alt+↑' },
  { direction: 'down', key: 'ArrowDown', label: 'Move down', icon: ArrowDown, shortcut: 'Alt+↓' },
  { direction: 'in', key: 'ArrowRight', label: 'Move into folder', icon: ArrowRight, shortcut: 'Alt+→' },
  { direction: 'out', key: 'ArrowLeft', label: 'Move out of folder', icon: ArrowLeft, shortcut: 'Alt+←' },
] as const;

export const showFile = ({ dir, path }: TreeRow) => attempt('collections.showFile', { dir, path });

export function menuOf(row: TreeRow): MenuItem[] {
  const { kind, dir, path, name } = row;
  const item = { dir, path };
  const show = { label: 'Show in file manager', icon: FolderOpen, onSelect: () => showFile(row) };
  const rename = {
    label: 'Rename…',
    icon: Pencil,
    shortcut: 'F2',
    onSelect: () => actions.renameItem(item, name),
  };
  const forGroups: MenuItem[] = [
    { label: 'New request', icon: FilePlus, onSelect: () => actions.newRequestIn(item) },
    { label: 'New folder…', icon: FolderPlus, onSelect: () => actions.newFolderIn(item) },
    { label: 'Run…', icon: Play, onSelect: () => openRunner(item) },
    { label: 'Credentials and variables…', icon: KeyRound, onSelect: () => openGroupSettings(item) },
  ];
  if (kind === 'collection') {
    return [
      ...forGroups,
      { label: 'Environments…', icon: Braces, onSelect: () => openEnvironments(dir) },
      { ...rename, startsGroup: true },
      { label: 'Export to Postman…', icon: Share, onSelect: () => exportToPostman({ dir, name }) },
      { label: 'Copy secrets to .env…', icon: FileKey, onSelect: () => actions.copySecretsToDotenv(dir) },
      show,
      { label: 'Close collection', icon: X, startsGroup: true, onSelect: () => actions.closeCollection(dir) },
    ];
  }
  if (!isMovable(row)) return [show];
  const moves = MOVES.flatMap(({ direction, label, icon, shortcut }) => {
    const destination = stepDestination(row, direction);
    return destination ? { label, icon, shortcut, onSelect: () => actions.moveItem(item, destination) } : [];
  });
  return [
    ...(kind === 'folder' ? [...forGroups, { ...rename, startsGroup: true }] : [rename]),
    { label: 'Duplicate', icon: Copy, onSelect: () => actions.duplicateItem(item) },
    ...moves,
    show,
    {
      label: 'Delete',
      icon: Trash2,
      shortcut: 'Del',
      danger: true,
      startsGroup: true,
      onSelect: () => actions.deleteItem(item, name),
    },
  ];
}
