import { type KeyboardEvent, type SyntheticEvent, useId, useState } from 'react';
import { Popup } from './Popup';
import styles from './VariableInput.module.css';
import { nameBeingTyped, type VariableHint } from './variables';

const MAX_SUGGESTIONS = 8;

/** Offers variable names in an input once `{{` has been typed. */
export function useVariableCompletion(variables: readonly VariableHint[]) {
  const listId = useId();
  const [open, setOpen] = useState<{ input: HTMLInputElement; typed: string; active: number }>();
  const matches = open
    ? variables
        .filter(({ name }) => name.toLowerCase().includes(open.typed.toLowerCase()))
        .slice(0, MAX_SUGGESTIONS)
    : [];
  const close = () => setOpen(undefined);

  function onInput({ currentTarget: input }: SyntheticEvent<HTMLInputElement>) {
    const typed = nameBeingTyped(input.value.slice(0, input.selectionStart ?? 0));
    setOpen(typed === undefined ? undefined : { input, typed, active: 0 });
  }

  function accept(variable: VariableHint | undefined) {
    if (!open || !variable) return;
    const caret = open.input.selectionStart ?? 0;
    const restOfReference = /^[^{}\s]*\}\}/.exec(open.input.value.slice(caret))?.[0] ?? '';
    open.input.setSelectionRange(caret - open.typed.length, caret + restOfReference.length);
    // The one way to edit an input that keeps its undo history.
    document.execCommand('insertText', false, `${variable.name}}}`);
  }

  /** Returns whether the key was used up. */
  function handleKey(event: KeyboardEvent): boolean {
    if (!open || matches.length === 0) return false;
    const move = (by: number) =>
      setOpen({ ...open, active: (open.active + by + matches.length) % matches.length });
    if (event.key === 'ArrowDown') move(1);
    else if (event.key === 'ArrowUp') move(-1);
    else if (event.key === 'Enter' || event.key === 'Tab') accept(matches[open.active]);
    else if (event.key === 'Escape') close();
    else {
      if (/^(Arrow|Home|End)/.test(event.key)) close();
      return false;
    }
    event.preventDefault();
    return true;
  }

  const inputProps = { onInput, onBlur: close, onClick: close };
  if (!open || matches.length === 0) return { inputProps, handleKey, list: null };

  return {
    handleKey,
    inputProps: {
      ...inputProps,
      'aria-controls': listId,
      'aria-activedescendant': `${listId}-${open.active}`,
    },
    list: (
      <Popup
        id={listId}
        role="listbox"
        aria-label="Variables"
        className={styles.list}
        at={open.input.getBoundingClientRect()}
      >
        {matches.map((variable, index) => (
          <div
            key={variable.name}
            id={`${listId}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === open.active}
            onMouseDown={(event) => {
              event.preventDefault();
              accept(variable);
            }}
          >
            <span>{variable.name}</span>
            <span>{variable.value}</span>
          </div>
        ))}
      </Popup>
    ),
  };
}
