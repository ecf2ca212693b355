import { COMMANDS, type CommandId } from '@shared/commands';
import clsx from 'clsx';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import { type ComponentProps, memo } from 'react';
import { runCommand } from '../lib/commands';
import { shortcutKeys } from '../lib/shortcuts';
import styles from './Button.module.css';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  icon?: LucideIcon;
  /** Shows a spinner in place of the icon. */
  busy?: boolean;
}

// An icon is rebuilt from its path data on every render, and many buttons render on every keystroke.
const Glyph = memo(({ icon: Icon }: { icon: LucideIcon }) => <Icon aria-hidden />);

export function Button({ variant = 'secondary', icon, busy, className, children, ...rest }: ButtonProps) {
  return (
    <button type="button" className={clsx(styles.button, styles[variant], className)} {...rest}>
      {busy ? <Spinner /> : icon && <Glyph icon={icon} />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ButtonProps {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ label, className, ...rest }: IconButtonProps) {
  return (
    <Button
      variant="ghost"
      aria-label={label}
      title={label}
      className={clsx(styles.square, className)}
      {...rest}
    />
  );
}

/** An icon button that runs a command, and teaches its shortcut on hover. */
export function CommandButton({ command, ...rest }: Omit<IconButtonProps, 'label'> & { command: CommandId }) {
  const label = COMMANDS[command].title.replace('…', '');
  return (
    <IconButton label={label} title={commandTip(command)} onClick={() => runCommand(command)} {...rest} />
  );
}

export function commandTip(command: CommandId): string {
  const { title, shortcut } = COMMANDS[command];
  return shortcut ? `${title} (${shortcutKeys(shortcut).join('+')})` : title;
}

export function Spinner() {
  return <LoaderCircle aria-hidden className={styles.spinner} />;
}
