import { ChevronRight, Ellipsis, TriangleAlert } from 'lucide-react';
import { type CSSProperties, type DragEvent, useId, useState } from 'react';
import { MethodLabel } from '../../../ui/labels';
import { ContextMenu } from '../../../ui/Menu';
import { VirtualList } from '../../../ui/VirtualList';
import { useTabs } from '../../tabs/store';
import { moveItem } from '../actions';
import { actionForKey, activateRow, selectRow } from './keys';
import { menuOf } from './menu';
import { type DropZone, dropDestination, dropZone, isMovable, type TreeRow } from './rows';
import { rowId, useTree } from './state';
import styles from './Tree.module.css';

const ROW_HEIGHT = 26;

function useOpenRowId(): string {
  return useTabs(({ tabs, activeId }) => {
    const location = tabs.find(({ id }) => id === activeId)?.location;
    return location?.file ? rowId({ dir: location.collection, path: location.file }) : '';
  });
}

function useDragging() {
  const [dragged, setDragged] = useState<TreeRow>();
  const [over, setOver] = useState<{ id: string; zone: DropZone }>();

  function aim(event: DragEvent, row: TreeRow) {
    const { top, height } = event.currentTarget.getBoundingClientRect();
    const zone = dropZone(row, (event.clientY - top) / height);
    return { zone, destination: dragged && dropDestination(dragged, row, zone) };
  }

  function stop() {
    setDragged(undefined);
    setOver(undefined);
  }

  return (row: TreeRow) => ({
    draggable: isMovable(row),
    'data-drop': over?.id === rowId(row) ? over.zone : undefined,
    onDragStart: (event: DragEvent) => {
      event.dataTransfer.effectAllowed = 'move';
      setDragged(row);
    },
    onDragOver: (event: DragEvent) => {
      const { zone, destination } = aim(event, row);
      if (!destination) return;
      event.preventDefault();
      if (over?.id !== rowId(row) || over.zone !== zone) setOver({ id: rowId(row), zone });
    },
    onDragLeave: () => setOver(undefined),
    onDrop: (event: DragEvent) => {
      const { destination } = aim(event, row);
      if (dragged && destination) void moveItem(dragged, destination);
      stop();
    },
    onDragEnd: stop,
  });
}

/** One menu serves every row, so a row's button, or the menu key, asks for it as a right click would. */
function openMenuAt(element: Element | null) {
  if (!element) return;
  const { left, bottom: clientY } = element.getBoundingClientRect();
  element.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, clientX: left, clientY }));
}

/** The focus stays on the tree itself, since a row that scrolls out of sight is no longer there to hold it. */
export function Tree({ rows }: { rows: TreeRow[] }) {
  const prefix = useId();
  const selectedId = useTree((state) => state.selectedId);
  const openId = useOpenRowId();
  const dragProps = useDragging();
  const index = Math.max(
    0,
    rows.findIndex((row) => rowId(row) === selectedId),
  );
  const selected = rows[index];

  return (
    <ContextMenu items={selected ? menuOf(selected) : []}>
      <div className={styles.frame}>
        <VirtualList
          role="tree"
          aria-label="Collections"
          aria-activedescendant={`${prefix}${index}`}
          tabIndex={0}
          className={styles.tree}
          items={rows}
          rowHeight={ROW_HEIGHT}
          activeIndex={selected && rowId(selected) === selectedId ? index : -1}
          onKeyDown={(event) => {
            const isMenuKey = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
            const action = isMenuKey
              ? () => openMenuAt(document.querySelector(`[id="${prefix}${index}"] > button`))
              : actionForKey(event, rows, index);
            if (action) event.preventDefault();
            action?.();
          }}
        >
          {(row, at) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the tree has the focus and the keys.
            <div
              id={`${prefix}${at}`}
              role="treeitem"
              aria-label={row.kind === 'problem' ? `${row.name}: ${row.detail}` : row.name}
              aria-level={row.level}
              aria-expanded={row.expanded}
              aria-selected={at === index}
              aria-current={rowId(row) === openId}
              title={[row.name, row.detail].filter(Boolean).join('\n')}
              className={styles.row}
              data-kind={row.kind}
              style={{ '--level': Math.min(row.level - 1, 8) } as CSSProperties}
              onClick={() => activateRow(row)}
              onContextMenu={() => selectRow(row)}
              {...dragProps(row)}
            >
              <RowContent row={row} />
              <button
                type="button"
                tabIndex={-1}
                aria-label={`Actions for ${row.name}`}
                onClick={(event) => {
                  event.stopPropagation();
                  openMenuAt(event.currentTarget);
                }}
              >
                <Ellipsis aria-hidden />
              </button>
            </div>
          )}
        </VirtualList>
      </div>
    </ContextMenu>
  );
}

function RowContent({ row: { kind, name, method = '', detail } }: { row: TreeRow }) {
  if (kind === 'problem') {
    return (
      <>
        <TriangleAlert aria-hidden />
        <span className={styles.problem}>
          <strong>{name}</strong> {detail}
        </span>
      </>
    );
  }
  return (
    <>
      {kind === 'request' ? (
        <span className={styles.method}>
          <MethodLabel method={method} />
        </span>
      ) : (
        <ChevronRight aria-hidden />
      )}
      <span className={styles.name}>{name}</span>
    </>
  );
}
