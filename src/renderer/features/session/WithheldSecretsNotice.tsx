import { findWithheld, replaceWithheld, type Withheld } from '@shared/withheld';
import { listed } from '@shared/words';
import { useMemo } from 'react';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { openSettings, openUnlock } from '../settings/open';
import { useVaultStatus } from '../settings/vault-status';
import { type Tab, updateTab } from '../tabs/store';

const PLACES: Record<string, string> = { headers: 'a header', body: 'the body', auth: 'the credentials' };

function describe({ path }: Withheld): string {
  const [part = '', field = ''] = path.split('.');
  if (part !== 'auth' || field === 'extraParams') return `a secret in ${PLACES[part] ?? 'the URL'}`;
  return `the ${field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}`;
}

/** Shown above the request editor while a restored draft lacks some of its secrets. */
export function WithheldSecretsNotice({ tab: { id, request } }: { tab: Tab }) {
  const status = useVaultStatus();
  const missing = useMemo(() => [...new Set(findWithheld(request).map(describe))], [request]);
  if (!status || missing.length === 0) return null;

  if (status.locked) {
    return (
      <Notice tone="warning" actions={<Button onClick={() => openUnlock(status)}>Unlock…</Button>}>
        Unlock your secrets to bring back {listed(missing)}.
      </Notice>
    );
  }
  const inMemory = status.mode === 'memory';
  const clear = () => updateTab(id, { request: replaceWithheld(request, () => '') });
  const actions = (
    <>
      <Button onClick={clear}>Clear and retype</Button>
      {inMemory && <Button onClick={() => openSettings('secrets')}>Keep secrets…</Button>}
    </>
  );
  return (
    <Notice tone="warning" actions={actions}>
      Enter {listed(missing)} again.{' '}
      {inMemory ? 'Secrets last until you quit.' : 'No saved copy can be read.'}
    </Notice>
  );
}
