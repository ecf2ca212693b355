import { Command, FlaskConical, KeyRound, type LucideIcon, Send, Settings, Stethoscope } from 'lucide-react';
import { SecretsStatus } from '../features/settings/SecretsStatus';
import { showView, useNavigation, type ViewId } from '../lib/navigation';
import { CommandButton, commandTip } from '../ui/Button';
import styles from './Rail.module.css';

export const VIEWS: Record<ViewId, { id: ViewId; label: string; icon: LucideIcon }> = {
  requests: { id: 'requests', label: 'Requests', icon: Send },
  diagnose: { id: 'diagnose', label: 'Diagnose', icon: Stethoscope },
  tokens: { id: 'tokens', label: 'Tokens', icon: KeyRound },
  sandbox: { id: 'sandbox', label: 'Sandbox', icon: FlaskConical },
};

export function Rail() {
  const current = useNavigation((state) => state.view);
  return (
    <nav className={styles.rail} aria-label="Views">
      {Object.values(VIEWS).map(({ id, label, icon: Icon }) => (
        <button
          key={id}
          type="button"
          className={styles.view}
          title={commandTip(`view.${id}`)}
          aria-current={id === current ? 'page' : undefined}
          onClick={() => showView(id)}
        >
          <Icon aria-hidden />
          {label}
        </button>
      ))}
      <div className={styles.foot}>
        <SecretsStatus />
        <CommandButton command="palette.open" icon={Command} />
        <CommandButton command="settings.open" icon={Settings} />
      </div>
    </nav>
  );
}
