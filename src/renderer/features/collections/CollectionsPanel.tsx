import { FilePlus, FolderOpen, FolderPlus, Import, Library, Plus, SearchX } from 'lucide-react';
import { type KeyboardEvent, useMemo, useRef } from 'react';
import { runCommand } from '../../lib/commands';
import { Button, IconButton } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { SearchInput } from '../../ui/inputs';
import { Stack } from '../../ui/layout';
import { Menu, type MenuItem } from '../../ui/Menu';
import { FailureNotice } from '../../ui/Notice';
import { openFolder } from './actions';
import styles from './CollectionsPanel.module.css';
import { openNewCollection } from './dialogs';
import { listCollections, useCollections } from './store';
import { activateRow, selectRow } from './tree/keys';
import { treeRows } from './tree/rows';
import { rowId, useExpansion, useTree } from './tree/state';
import { Tree } from './tree/Tree';

const ADD_MENU: MenuItem[] = [
  { label: 'New request', icon: FilePlus, onSelect: () => runCommand('request.new') },
  { label: 'New collection…', icon: FolderPlus, onSelect: openNewCollection },
  { label: 'Open collection folder…', icon: FolderOpen, onSelect: openFolder },
  { label: 'Import…', icon: Import, onSelect: () => runCommand('collection.import') },
];

export function CollectionsPanel() {
  const { collections, loaded, failure } = useCollections();
  const expansion = useExpansion();
  const query = useTree((state) => state.query);
  const panel = useRef<HTMLDivElement>(null);
  const rows = useMemo(
    () => treeRows(collections, query, (item) => expansion[rowId(item)]),
    [collections, query, expansion],
  );

  function leaveSearch(event: KeyboardEvent) {
    const first = query ? rows.find(({ kind }) => kind === 'request') : undefined;
    if (event.key === 'Enter' && first) activateRow(first);
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    selectRow(first);
    panel.current?.querySelector<HTMLElement>('[role=tree]')?.focus();
  }

  return (
    <div ref={panel} className={styles.panel} aria-busy={!loaded}>
      <div className={styles.bar}>
        <SearchInput
          label="Search collections"
          placeholder="Search"
          value={query}
          onChange={(text) => useTree.setState({ query: text })}
          onKeyDown={leaveSearch}
        />
        <Menu items={ADD_MENU}>
          <IconButton icon={Plus} label="Add" />
        </Menu>
      </div>
      {failure && (
        <Stack padded>
          <FailureNotice failure={failure} />
          <Button onClick={listCollections}>Try again</Button>
        </Stack>
      )}
      {rows.length > 0 && <Tree rows={rows} />}
      {rows.length === 0 && collections.length > 0 && (
        <EmptyState icon={SearchX} title="Nothing matches">
          Search looks at names, methods and URLs.
        </EmptyState>
      )}
      {loaded && !failure && collections.length === 0 && (
        <EmptyState
          icon={Library}
          title="No collections"
          actions={<Button onClick={openNewCollection}>New collection…</Button>}
        >
          A collection is a folder of plain files that you can keep in git.
        </EmptyState>
      )}
    </div>
  );
}
