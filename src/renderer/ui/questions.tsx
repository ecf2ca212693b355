import { type ReactNode, useState } from 'react';
import { Button } from './Button';
import { Dialog } from './Dialog';
import { openDialog, useCloseDialog } from './dialogs';
import { Field } from './Field';
import { type Option, TextInput } from './inputs';

interface Choice<Value extends string> {
  title: string;
  message: ReactNode;
  /** The main answer goes last. Cancel is always offered. */
  answers: readonly (Option<Value> & { danger?: boolean })[];
}

interface TextQuestion {
  title: string;
  label: string;
  initial?: string;
  action: string;
}

/** Resolves to undefined when the user cancels. */
export async function askChoice<Value extends string>(choice: Choice<Value>): Promise<Value | undefined> {
  let answer: Value | undefined;
  await openDialog(<ChoiceDialog {...choice} onAnswer={(value) => (answer = value)} />);
  return answer;
}

/** Resolves to undefined when the user cancels. */
export async function askText(question: TextQuestion): Promise<string | undefined> {
  let answer: string | undefined;
  await openDialog(<TextDialog {...question} onAnswer={(text) => (answer = text)} />);
  return answer;
}

function ChoiceDialog<Value extends string>({
  title,
  message,
  answers,
  onAnswer,
}: Choice<Value> & { onAnswer: (value: Value) => void }) {
  const close = useCloseDialog();
  const buttons = answers.map(({ value, label, danger }, index) => (
    <Button
      key={value}
      variant={(danger && 'danger') || (index === answers.length - 1 ? 'primary' : 'secondary')}
      onClick={() => {
        onAnswer(value);
        close();
      }}
    >
      {label}
    </Button>
  ));
  return (
    <Dialog title={title} size="small" footer={<WithCancel>{buttons}</WithCancel>}>
      <div>{message}</div>
    </Dialog>
  );
}

function TextDialog({
  title,
  label,
  initial = '',
  action,
  onAnswer,
}: TextQuestion & { onAnswer: (text: string) => void }) {
  const close = useCloseDialog();
  const [text, setText] = useState(initial);
  return (
    <Dialog
      title={title}
      size="small"
      onSubmit={() => {
        onAnswer(text.trim());
        close();
      }}
      footer={
        <WithCancel>
          <Button type="submit" variant="primary" disabled={!text.trim()}>
            {action}
          </Button>
        </WithCancel>
      }
    >
      <Field label={label}>
        <TextInput value={text} onChange={setText} />
      </Field>
    </Dialog>
  );
}

/** A dialog's footer: Cancel, then the given buttons. */
export function WithCancel({ children }: { children: ReactNode }) {
  return (
    <>
      <Button onClick={useCloseDialog()}>Cancel</Button>
      {children}
    </>
  );
}
