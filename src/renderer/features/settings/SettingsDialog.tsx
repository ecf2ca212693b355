import type { Result } from '@shared/failure';
import type { Settings } from '@shared/settings';
import { useCallback, useEffect, useState } from 'react';
import { attempt, call, on } from '../../lib/ipc';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { FailureNotice } from '../../ui/Notice';
import { Tabs } from '../../ui/Tabs';
import { GeneralPage } from './GeneralPage';
import { NetworkPage } from './network/NetworkPage';
import type { SettingsPage } from './open';
import styles from './SettingsDialog.module.css';
import { SecretsPage } from './secrets/SecretsPage';
import { startAfresh } from './start-afresh';

const PAGES = [
  { value: 'general', label: 'General' },
  { value: 'secrets', label: 'Secrets' },
  { value: 'network', label: 'Network' },
] as const;

export default function SettingsDialog({ firstPage }: { firstPage: SettingsPage }) {
  const [page, setPage] = useState(firstPage);
  const [loaded, setLoaded] = useState<Result<Settings>>();
  const load = useCallback(() => call('settings.read', undefined).then(setLoaded), []);
  useEffect(() => {
    void load();
    return on('secrets.unlocked', load);
  }, [load]);

  const change = useCallback((changes: Partial<Settings>) => {
    setLoaded((current) => (current?.ok ? { ok: true, value: { ...current.value, ...changes } } : current));
    void attempt('settings.update', changes);
  }, []);

  function content() {
    if (page === 'secrets') return <SecretsPage />;
    if (!loaded) return null;
    if (!loaded.ok) {
      const reset = <Button onClick={() => startAfresh('settings.reset').then(load)}>Start afresh</Button>;
      return <FailureNotice failure={loaded.failure} actions={reset} />;
    }
    const Page = page === 'general' ? GeneralPage : NetworkPage;
    return <Page settings={loaded.value} onChange={change} />;
  }

  return (
    <Dialog title="Settings" flush>
      <Tabs label="Settings" tabs={PAGES} value={page} onChange={setPage}>
        <div className={styles.page}>{content()}</div>
      </Tabs>
    </Dialog>
  );
}
