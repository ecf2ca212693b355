import { VARIABLE_PATTERN } from '@shared/variables';
import { type ClipboardEvent, type PointerEvent, use, useRef, useState } from 'react';
import { TextInput, type ValueProps } from './inputs';
import { Popup } from './Popup';
import { useVariableCompletion } from './useVariableCompletion';
import styles from './VariableInput.module.css';
import { describeVariable, type VariableHint, VariablesContext } from './variables';
import { withheldFieldProps } from './withheld';

// An <input> drops line breaks without a word. Standing in for them keeps them, and in sight.
const showBreaks = (text: string) => text.replaceAll('\r', '␍').replaceAll('\n', '⏎');
const restoreBreaks = (text: string) => text.replaceAll('␍', '\r').replaceAll('⏎', '\n');

/** One line of wire text. Within a `VariablesContext` it marks, completes and explains `{{variables}}`. */
export function VariableInput(props: ValueProps<'input'>) {
  const { value, onChange, onPaste, onKeyDown, ...rest } = { ...props, ...withheldFieldProps(props) };
  const variables = use(VariablesContext);
  const completion = useVariableCompletion(variables ?? []);
  const marks = useRef<HTMLDivElement>(null);
  const [hovered, setHovered] = useState<{ name: string; box: DOMRect }>();
  const shown = showBreaks(value);

  function paste(event: ClipboardEvent<HTMLInputElement>) {
    onPaste?.(event);
    const text = event.clipboardData.getData('text');
    if (event.defaultPrevented || !/[\r\n]/.test(text)) return;
    event.preventDefault();
    document.execCommand('insertText', false, showBreaks(text.replace(/\r?\n$/, '')));
  }

  function hover({ clientX }: PointerEvent) {
    const boxes = Array.from(marks.current?.querySelectorAll('mark') ?? [], (mark) => ({
      name: mark.dataset.name ?? '',
      box: mark.getBoundingClientRect(),
    }));
    setHovered(boxes.find(({ box }) => clientX >= box.left && clientX <= box.right));
  }

  return (
    <div className={styles.frame}>
      <TextInput
        mono
        value={shown}
        onChange={(text) => onChange(restoreBreaks(text))}
        onPaste={paste}
        onKeyDown={(event) => completion.handleKey(event) || onKeyDown?.(event)}
        onScroll={(event) => marks.current?.scrollTo({ left: event.currentTarget.scrollLeft })}
        onPointerMove={hover}
        onPointerLeave={() => setHovered(undefined)}
        {...completion.inputProps}
        {...rest}
      />
      {variables && rest.type !== 'password' && shown.includes('{{') && (
        <div ref={marks} className={styles.marks} aria-hidden>
          <Marks text={shown} variables={variables} />
        </div>
      )}
      {variables && hovered && !completion.list && (
        <Popup role="tooltip" className={styles.tip} at={hovered.box}>
          {describeVariable(hovered.name, variables)}
        </Popup>
      )}
      {completion.list}
    </div>
  );
}

/** An invisible copy of the text that lies over the input and tints each variable. */
function Marks({ text, variables }: { text: string; variables: readonly VariableHint[] }) {
  let offset = 0;
  return text.split(VARIABLE_PATTERN).map((piece, index) => {
    offset += piece.length;
    if (index % 2 === 0) return piece;
    const name = piece.trim();
    const tone = variables.some((variable) => variable.name === name) ? 'info' : 'danger';
    return <mark key={offset} data-name={name} data-tone={tone}>{`{{${piece}}}`}</mark>;
  });
}
