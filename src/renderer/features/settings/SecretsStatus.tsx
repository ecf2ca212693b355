import { Lock, ShieldAlert, ShieldCheck, ShieldOff } from 'lucide-react';
import { useEffect } from 'react';
import { openSettings, openUnlock } from './open';
import styles from './SecretsStatus.module.css';
import { followVaultStatus, MODE_NAMES, useVaultStatus } from './vault-status';

const SHORT_NAMES = { keychain: 'Keychain', passphrase: 'Unlocked', memory: 'Memory' };

/** A button at the foot of the navigation rail. It stays quiet until there is a secret to lose. */
export function SecretsStatus() {
  useEffect(followVaultStatus, []);
  const status = useVaultStatus();
  if (!status) return null;

  const { mode, locked, count } = status;
  const atRisk = mode === 'memory' && count > 0;
  const Icon = (locked && Lock) || (atRisk && ShieldAlert) || (mode === 'memory' ? ShieldOff : ShieldCheck);
  const text = locked ? 'Locked' : SHORT_NAMES[mode];
  const label = `Secrets: ${MODE_NAMES[mode]}${mode === 'passphrase' || locked ? `, ${text.toLowerCase()}` : ''}`;
  return (
    <button
      type="button"
      className={styles.status}
      data-tone={locked || atRisk ? 'warning' : 'neutral'}
      aria-label={label}
      title={label}
      onClick={() => (locked ? openUnlock(status) : openSettings('secrets'))}
    >
      <Icon aria-hidden />
      {text}
    </button>
  );
}
