import clsx from 'clsx';
import { ChevronRight } from 'lucide-react';
import { type ComponentProps, type MouseEvent, type ReactNode, useState } from 'react';
import styles from './layout.module.css';

interface PaneProps {
  title: string;
  /** Follows the title. */
  status?: ReactNode;
  /** At the far end of the bar. */
  actions?: ReactNode;
  /** Stays in sight below the content. */
  footer?: ReactNode;
  children: ReactNode;
}

/** A titled region that fills its parent. Its content is a column that scrolls. */
export function Pane({ title, status, actions, footer, children }: PaneProps) {
  return (
    <section className={styles.pane} aria-label={title}>
      <header>
        <h2>{title}</h2>
        <div className={styles.status}>{status}</div>
        {actions}
      </header>
      <div className={styles.content}>{children}</div>
      {footer && <footer className={styles.inline}>{footer}</footer>}
    </section>
  );
}

/** A column with even gaps. */
export function Stack({ padded, className, ...rest }: ComponentProps<'div'> & { padded?: boolean }) {
  return <div className={clsx(styles.stack, padded && styles.padded, className)} {...rest} />;
}

/** A row that wraps. */
export function Inline({ className, ...rest }: ComponentProps<'div'>) {
  return <div className={clsx(styles.inline, className)} {...rest} />;
}

export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className={styles.section}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

interface DisclosureProps {
  title: ReactNode;
  /** Says what is inside while it is closed. */
  summary?: ReactNode;
  /** Opens it whenever this turns true; the user can still close it. */
  open?: boolean;
  children: ReactNode;
}

export function Disclosure({ title, summary, open: wanted = false, children }: DisclosureProps) {
  const [open, setOpen] = useState(wanted);
  const [lastWanted, setLastWanted] = useState(wanted);
  if (wanted !== lastWanted) {
    setLastWanted(wanted);
    if (wanted) setOpen(true);
  }

  function toggle({ currentTarget: { parentElement } }: MouseEvent) {
    setOpen(!open);
    // At the foot of a pane, what it opens would be out of sight.
    if (!open) requestAnimationFrame(() => parentElement?.scrollIntoView({ block: 'nearest' }));
  }

  return (
    <div className={styles.disclosure}>
      <button type="button" aria-expanded={open} onClick={toggle}>
        <ChevronRight aria-hidden />
        {title}
        {!open && summary && <span className={styles.summary}>{summary}</span>}
      </button>
      {open && children}
    </div>
  );
}

/** A block of monospace text that wraps at any character and keeps its white space. */
export function WireText({ className, ...rest }: ComponentProps<'div'>) {
  return <div className={clsx(styles.wire, className)} {...rest} />;
}
