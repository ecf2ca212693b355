import { parentOf } from '@shared/collection-paths';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { showSidebarPanel, useNavigation } from '../../../lib/navigation';
import type { ItemRef } from '../store';

export const rowId = ({ dir, path }: ItemRef) => `${dir}\n${path}`;

/** By row id. Without an entry, a collection is expanded and a folder is not. */
export const useExpansion = create(
  persist<Record<string, boolean>>(() => ({}), { name: 'collections-expanded', version: 1 }),
);

export const useTree = create(() => ({ selectedId: '', query: '' }));

export const setExpanded = (item: ItemRef, expanded: boolean) =>
  useExpansion.setState({ [rowId(item)]: expanded });

/** Selects an item and opens the folders round it. */
export function revealItem({ dir, path }: ItemRef): void {
  for (let inner = path; inner; inner = parentOf(inner)) setExpanded({ dir, path: parentOf(inner) }, true);
  useTree.setState({ selectedId: rowId({ dir, path }) });
  if (!path && useNavigation.getState().view === 'requests') showSidebarPanel('collections');
}
