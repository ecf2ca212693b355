import type { Row } from '@shared/request';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { EditableRow, type RowActions, type ValueCell } from './EditableRow';
import type { FieldMessages } from './Field';
import styles from './RowsEditor.module.css';
import { VirtualList } from './VirtualList';

export const BLANK_ROW: Row = { name: '', value: '', enabled: true };

const ROW_HEIGHT = 31;

interface RowsEditorProps<Item> {
  /** What a row is called, as in "Header". It names the inputs: "Header 2 value". */
  noun: string;
  rows: readonly Item[];
  /** What typing in the spare row at the end starts from. */
  blank: Item;
  onChange: (rows: Item[]) => void;
  /** Fills its column and scrolls, however many rows there are. Otherwise it is as tall as its rows. */
  fill?: boolean;
  messages?: (index: number) => FieldMessages;
  renderValue?: (cell: ValueCell<Item>) => ReactNode;
  /** The row under the pointer or holding the focus. */
  onAttention?: (index: number | null) => void;
}

/** An ordered table of names and values that can be ticked off, with a spare row for adding. */
export function RowsEditor<Item extends Row>(props: RowsEditorProps<Item>) {
  const { noun, rows, blank, fill, messages, renderValue } = props;
  const shown = [...rows, blank];
  const actions = useRowActions(props);

  const renderRow = (row: Item, index: number) => (
    <EditableRow
      key={index}
      noun={noun}
      row={row}
      index={index}
      spare={index === rows.length}
      said={messages?.(index)}
      renderValue={renderValue}
      actions={actions}
    />
  );

  if (!fill) return <div className={styles.boxed}>{shown.map(renderRow)}</div>;
  return (
    <VirtualList items={shown} rowHeight={ROW_HEIGHT}>
      {renderRow}
    </VirtualList>
  );
}

/** Always the same object, so that a row which has not changed is not drawn again. */
function useRowActions<Item>(props: RowsEditorProps<Item>): RowActions<Item> {
  const latest = useRef(props);
  useLayoutEffect(() => {
    latest.current = props;
  });
  const [actions] = useState<RowActions<Item>>({
    replace: (index, row) => latest.current.onChange(latest.current.rows.toSpliced(index, 1, row)),
    remove: (index) => latest.current.onChange(latest.current.rows.toSpliced(index, 1)),
    attend: (index) => latest.current.onAttention?.(index),
  });
  return actions;
}
