import clsx from 'clsx';
import { Search } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { useFieldProps } from './Field';
import styles from './inputs.module.css';

/** Our inputs report their new value rather than an event. */
export type ValueProps<Tag extends 'input' | 'textarea' | 'select', Value = string> = Omit<
  ComponentProps<Tag>,
  'value' | 'onChange'
> & { value: Value; onChange: (value: Value) => void };

export function TextInput({ onChange, mono, className, ...rest }: ValueProps<'input'> & { mono?: boolean }) {
  return (
    <input
      spellCheck={false}
      autoComplete="off"
      className={clsx(styles.control, mono && styles.mono, className)}
      onChange={(event) => onChange(event.target.value)}
      {...useFieldProps()}
      {...rest}
    />
  );
}

export function SearchInput({ label, ...rest }: ValueProps<'input'> & { label: string }) {
  return (
    <div className={styles.search}>
      <Search aria-hidden />
      <TextInput type="search" aria-label={label} placeholder={label} {...rest} />
    </div>
  );
}

export function TextArea({ onChange, className, ...rest }: ValueProps<'textarea'>) {
  return (
    <textarea
      spellCheck={false}
      className={clsx(styles.control, styles.mono, styles.area, className)}
      onChange={(event) => onChange(event.target.value)}
      {...useFieldProps()}
      {...rest}
    />
  );
}

export interface Option<Value extends string> {
  value: Value;
  label: string;
}

export function Select<Value extends string>({
  options,
  onChange,
  className,
  ...rest
}: ValueProps<'select', Value> & { options: readonly Option<Value>[] }) {
  return (
    <select
      className={clsx(styles.control, styles.select, className)}
      onChange={(event) => {
        const chosen = options[event.target.selectedIndex];
        if (chosen) onChange(chosen.value);
      }}
      {...useFieldProps()}
      {...rest}
    >
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

interface CheckboxProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  checked: boolean;
  onChange: (checked: boolean) => void;
  /** The label. Without one, give an `aria-label`. */
  children?: ReactNode;
  hint?: ReactNode;
}

export function Checkbox({ onChange, children, hint, ...rest }: CheckboxProps) {
  return (
    <label className={styles.checkbox}>
      <input type="checkbox" onChange={(event) => onChange(event.target.checked)} {...rest} />
      {children && (
        <span>
          {children}
          {hint && <span className={styles.hint}>{hint}</span>}
        </span>
      )}
    </label>
  );
}
