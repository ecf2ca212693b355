import type { SavedCredentials } from '@shared/collection-outline';
import { SANDBOX_CREDENTIALS } from '@shared/example';
import type { Auth, RequestScope } from '@shared/request';
import { KeyRound } from 'lucide-react';
import { useEffect, useState } from 'react';
import { attempt } from '../../lib/ipc';
import { Button } from '../../ui/Button';
import { Inline } from '../../ui/layout';
import { Menu, type MenuItem } from '../../ui/Menu';
import { scopeOf } from '../environments/scope';
import { tabTitle, useActiveTab } from '../tabs/store';
import { editForm, secretFields } from './store';

const MOST_LISTED = 50;

async function fillFrom(auth: Auth | undefined, scope: RequestScope | null): Promise<void> {
  const found = auth && (await attempt('diagnose.credentials', { auth, scope }));
  if (found) editForm({ ...secretFields(found.secrets), dialect: found.dialect });
}

export function SavedCredentialsMenu() {
  const tab = useActiveTab();
  const [saved, setSaved] = useState<SavedCredentials[]>([]);
  useEffect(() => {
    void attempt('collections.credentials', undefined).then((all = []) =>
      setSaved(all.slice(0, MOST_LISTED)),
    );
  }, []);

  const items: MenuItem[] = [
    ...(tab
      ? [
          {
            label: `The open request: ${tabTitle(tab)}`,
            onSelect: () => fillFrom(tab.request.auth, scopeOf(tab)),
          },
        ]
      : []),
    { label: 'The sandbox’s defaults', onSelect: () => editForm(secretFields(SANDBOX_CREDENTIALS)) },
    ...saved.map(({ label, dir, path }, index) => ({
      label,
      startsGroup: index === 0,
      onSelect: async () => fillFrom(await attempt('collections.resolveCredentials', { dir, path }), null),
    })),
  ];
  return (
    <Inline>
      <Menu items={items}>
        <Button icon={KeyRound}>Use saved credentials…</Button>
      </Menu>
    </Inline>
  );
}
