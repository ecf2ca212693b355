import type { HistorySummary } from '@shared/history';
import { type KeyboardEvent, useId } from 'react';
import { rowAfterKey } from '../../lib/list-keys';
import { ContextMenu, type MenuItem } from '../../ui/Menu';
import { VirtualList } from '../../ui/VirtualList';
import { EntrySummary } from './EntrySummary';
import styles from './HistoryPanel.module.css';

const ROW_HEIGHT = 48;

interface Props {
  entries: HistorySummary[];
  selectedIndex: number;
  /** The entry that waits for another to be compared with. */
  markedId?: string;
  menu: MenuItem[];
  onSelect: (id: string) => void;
  /** `alongside` is a click with Ctrl, Cmd or Shift. */
  onChoose: (id: string, alongside: boolean) => void;
  onDelete: () => void;
}

export function HistoryList({ entries, selectedIndex, markedId, menu, onSelect, onChoose, onDelete }: Props) {
  const listId = useId();
  const selected = entries[selectedIndex];

  function handleKey(event: KeyboardEvent) {
    const target = rowAfterKey(event.key, entries, selectedIndex);
    if (event.ctrlKey || event.metaKey || !selected) return;
    if (target) onSelect(target.id);
    else if (event.key === 'Enter' || event.key === ' ') onChoose(selected.id, false);
    else if (event.key === 'Delete') onDelete();
    else return;
    event.preventDefault();
  }

  return (
    <ContextMenu items={menu}>
      <div className={styles.frame}>
        <VirtualList
          role="listbox"
          aria-label="History"
          aria-activedescendant={selected && listId + selected.id}
          tabIndex={0}
          className={styles.list}
          items={entries}
          itemKey={({ id }) => id}
          rowHeight={ROW_HEIGHT}
          activeIndex={selectedIndex}
          onKeyDown={handleKey}
        >
          {(entry, index) => (
            // biome-ignore lint/a11y: the list has the focus and handles the keys.
            <div
              role="option"
              id={listId + entry.id}
              aria-selected={entry === selected}
              aria-posinset={index + 1}
              aria-setsize={entries.length}
              data-marked={entry.id === markedId}
              className={styles.row}
              onClick={(event) => onChoose(entry.id, event.ctrlKey || event.metaKey || event.shiftKey)}
              onContextMenu={() => onSelect(entry.id)}
            >
              <EntrySummary entry={entry} />
            </div>
          )}
        </VirtualList>
      </div>
    </ContextMenu>
  );
}
