import { Lock, ShieldAlert, ShieldCheck, ShieldOff } from 'lucide-react';
import { useEffect } from 'react';
import { openSettings, openUnlock } from './open';
import styles from './SecretsStatus.module.css';
import { followVaultStatus, MODE_NAMES, useVaultStatus } from './vault-status';

const STATES = { keychain: 'in keychain', passphrase: 'encrypted', memory: 'in memory' };

/** A button at the foot of the navigation rail. It stays quiet until there is a secret to lose. */
export function SecretsStatus() {
  useEffect(followVaultStatus, []);
  const status = useVaultStatus();
  if (!status) return null;

  const { mode, locked, count } = status;
  const atRisk = mode === 'memory' && count > 0;
  const Icon = (locked && Lock) || (atRisk && ShieldAlert) || (mode === 'memory' ? ShieldOff : ShieldCheck);
  const state = locked ? 'locked' : STATES[mode];
  return (
    <button
      type="button"
      className={styles.status}
      data-tone={locked || atRisk ? 'warning' : 'neutral'}
      title={`Where secrets are kept: ${MODE_NAMES[mode].toLowerCase()}`}
      onClick={() => (locked ? openUnlock(status) : openSettings('secrets'))}
    >
      <Icon aria-hidden />
      <span>
        Secrets <span className={styles.state}>{state}</span>
      </span>
    </button>
  );
}
