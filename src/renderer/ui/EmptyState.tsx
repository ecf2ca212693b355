import { COMMANDS, type CommandId } from '@shared/commands';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './EmptyState.module.css';
import { Keys } from './labels';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
  actions?: ReactNode;
  /** Commands whose shortcuts are worth learning here. */
  commands?: readonly CommandId[];
}

export function EmptyState({ icon: Icon, title, children, actions, commands }: EmptyStateProps) {
  return (
    <div className={styles.empty}>
      <Icon aria-hidden />
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {actions && <div className={styles.actions}>{actions}</div>}
      {commands && <ShortcutList commands={commands} />}
    </div>
  );
}

export function ShortcutList({ commands }: { commands: readonly CommandId[] }) {
  return (
    <dl className={styles.shortcuts}>
      {commands.map((id) => {
        const { title, shortcut } = COMMANDS[id];
        return (
          <div key={id}>
            <dt>{title.replace('…', '')}</dt>
            <dd>{shortcut && <Keys shortcut={shortcut} />}</dd>
          </div>
        );
      })}
    </dl>
  );
}
