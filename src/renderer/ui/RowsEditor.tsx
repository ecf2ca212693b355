import type { Row } from '@shared/request';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './Button';
import { FieldMessage, type FieldMessages } from './Field';
import { Checkbox } from './inputs';
import styles from './RowsEditor.module.css';
import { VariableInput } from './VariableInput';
import { VirtualList } from './VirtualList';

export const BLANK_ROW: Row = { name: '', value: '', enabled: true };

const ROW_HEIGHT = 31;

export interface ValueCell<Item> {
  row: Item;
  /** The accessible name for the cell's input. */
  label: string;
  update: (changes: Partial<Item>) => void;
}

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
  const { noun, rows, blank, onChange, fill, messages, renderValue, onAttention } = props;
  const shown = [...rows, blank];

  function renderRow(row: Item, index: number) {
    const label = `${noun} ${index + 1}`;
    const spare = index === rows.length;
    const said = messages?.(index);
    const update = (changes: Partial<Item> | Partial<Row>) =>
      onChange(rows.toSpliced(index, 1, { ...row, ...changes }));
    return (
      <fieldset
        key={index}
        aria-label={label}
        className={styles.row}
        data-enabled={row.enabled}
        onPointerEnter={() => onAttention?.(index)}
        onPointerLeave={() => onAttention?.(null)}
        onFocus={() => onAttention?.(index)}
        onBlur={() => onAttention?.(null)}
      >
        <div>
          {!spare && (
            <Checkbox
              aria-label={`Use ${label}`}
              checked={row.enabled}
              onChange={(enabled) => update({ enabled })}
            />
          )}
        </div>
        <div className={styles.cell}>
          <VariableInput
            aria-label={`${label} name`}
            aria-invalid={Boolean(said?.error)}
            placeholder={spare ? `Add ${noun.toLowerCase()}` : 'Name'}
            value={row.name}
            onChange={(name) => update({ name })}
          />
        </div>
        <div className={styles.cell}>
          {renderValue?.({ row, label: `${label} value`, update }) ?? (
            <VariableInput
              aria-label={`${label} value`}
              aria-invalid={Boolean(said?.error)}
              placeholder={spare ? 'Value' : ''}
              value={row.value}
              onChange={(value) => update({ value })}
            />
          )}
        </div>
        {!spare && (
          <IconButton
            icon={X}
            label={`Remove ${label}`}
            className={styles.remove}
            onClick={() => onChange(rows.toSpliced(index, 1))}
          />
        )}
        <FieldMessage {...said} />
      </fieldset>
    );
  }

  if (!fill) return <div className={styles.boxed}>{shown.map(renderRow)}</div>;
  return (
    <VirtualList items={shown} rowHeight={ROW_HEIGHT}>
      {renderRow}
    </VirtualList>
  );
}
