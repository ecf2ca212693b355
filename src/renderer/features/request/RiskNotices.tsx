import { listed } from '@shared/words';
import { type LucideIcon, Pin, ShieldOff } from 'lucide-react';
import { updateCredentials, useCredentialsInUse } from '../collections/credentials';
import { type Tab, updateRequest } from '../tabs/store';
import styles from './RequestEditor.module.css';

/** Settings that are easy to forget stay in sight whichever part of the request is open. */
export function RiskNotices({ tab }: { tab: Tab }) {
  const { settings } = tab.request;
  const auth = useCredentialsInUse(tab)?.auth;
  const pinned = (['nonce', 'timestamp'] as const).filter((field) => auth?.kind === 'oauth1' && auth[field]);
  return (
    <>
      {pinned.length > 0 && (
        <Risk
          icon={Pin}
          text={`Pinned ${listed(pinned)}`}
          why="A server refuses a nonce that it has seen, and a timestamp more than a few minutes old."
          action="Unpin"
          onAction={() => updateCredentials(tab.id, { nonce: '', timestamp: '' })}
        />
      )}
      {!settings.verifyTls && (
        <Risk
          icon={ShieldOff}
          text="TLS not verified"
          why="Anyone between you and the server could read this request."
          action="Verify"
          onAction={() => updateRequest(tab.id, { settings: { ...settings, verifyTls: true } })}
        />
      )}
    </>
  );
}

interface RiskProps {
  icon: LucideIcon;
  text: string;
  why: string;
  action: string;
  onAction: () => void;
}

function Risk({ icon: Icon, text, why, action, onAction }: RiskProps) {
  return (
    <div role="status" className={styles.risk} title={why}>
      <Icon aria-hidden />
      <span>{text}</span>
      <button type="button" onClick={onAction}>
        {action}
      </button>
    </div>
  );
}
