import type { Failure } from '@shared/failure';
import clsx from 'clsx';
import { createContext, type ReactNode, use, useId } from 'react';
import styles from './Field.module.css';

interface ControlProps {
  id?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: boolean;
}

const FieldContext = createContext<ControlProps>({});

/** What ties a control to the label and message of the `Field` around it. */
export const useFieldProps = () => use(FieldContext);

export interface FieldMessages {
  error?: Pick<Failure, 'message' | 'hint'>;
  warning?: string;
  hint?: ReactNode;
}

interface FieldProps extends FieldMessages {
  label: string;
  /** Takes a whole row of a `FieldGrid`. */
  wide?: boolean;
  /** Takes a pair of columns in a paired `FieldGrid`. */
  double?: boolean;
  /** Exactly one input, and any buttons that go beside it. */
  children: ReactNode;
}

export function Field({ label, wide, double, children, ...messages }: FieldProps) {
  const id = useId();
  const control = { id, 'aria-describedby': `${id}-message`, 'aria-invalid': Boolean(messages.error) };
  return (
    <div className={clsx(styles.field, wide && styles.wide, double && styles.double)}>
      <label htmlFor={id}>{label}</label>
      <div className={styles.control}>
        <FieldContext value={control}>{children}</FieldContext>
      </div>
      <FieldMessage id={control['aria-describedby']} {...messages} />
    </div>
  );
}

/** The most pressing of a field's messages, or nothing. */
export function FieldMessage({ id, error, warning, hint }: FieldMessages & { id?: string }) {
  const text = error ? [error.message, error.hint].filter(Boolean).join(' ') : (warning ?? hint);
  if (!text) return null;
  const tone = (error && 'danger') || (warning && 'warning') || 'neutral';
  return (
    <p id={id} role={error && 'alert'} className={styles.message} data-tone={tone}>
      {text}
    </p>
  );
}

/** Lays fields out in as many columns as fit. With `paired`, in two or four, so that neighbours stay together. */
export function FieldGrid({ paired, children }: { paired?: boolean; children: ReactNode }) {
  const grid = <div className={styles.grid}>{children}</div>;
  return paired ? <div className={styles.paired}>{grid}</div> : grid;
}
