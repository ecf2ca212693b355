import { deepEqual } from '@shared/equal';
import type { Row } from '@shared/request';
import { X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { IconButton } from './Button';
import { FieldMessage, type FieldMessages } from './Field';
import { Checkbox } from './inputs';
import styles from './RowsEditor.module.css';
import { VariableInput } from './VariableInput';

export interface ValueCell<Item> {
  row: Item;
  /** The accessible name for the cell's input. */
  label: string;
  update: (changes: Partial<Item>) => void;
}

export interface RowActions<Item> {
  replace(index: number, row: Item): void;
  remove(index: number): void;
  attend(index: number | null): void;
}

interface EditableRowProps<Item> {
  noun: string;
  row: Item;
  index: number;
  /** The empty row at the end. */
  spare: boolean;
  said?: FieldMessages;
  renderValue?: (cell: ValueCell<Item>) => ReactNode;
  actions: RowActions<Item>;
}

function RowFields<Item extends Row>(props: EditableRowProps<Item>) {
  const { noun, row, index, spare, said = {}, renderValue, actions } = props;
  const label = `${noun} ${index + 1}`;
  const update = (changes: Partial<Item> | Partial<Row>) => actions.replace(index, { ...row, ...changes });
  return (
    <fieldset
      aria-label={label}
      className={styles.row}
      data-enabled={row.enabled}
      onPointerEnter={() => actions.attend(index)}
      onPointerLeave={() => actions.attend(null)}
      onFocus={() => actions.attend(index)}
      onBlur={() => actions.attend(null)}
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
          aria-invalid={Boolean(said.error)}
          placeholder={spare ? `Add ${noun.toLowerCase()}` : 'Name'}
          value={row.name}
          onChange={(name) => update({ name })}
        />
      </div>
      <div className={styles.cell}>
        {renderValue?.({ row, label: `${label} value`, update }) ?? (
          <VariableInput
            aria-label={`${label} value`}
            aria-invalid={Boolean(said.error)}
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
          onClick={() => actions.remove(index)}
        />
      )}
      <FieldMessage {...said} />
    </fieldset>
  );
}

/** Compared by value: the rows of a query are read afresh from the URL at every keystroke. */
export const EditableRow = memo(RowFields, deepEqual) as typeof RowFields;
