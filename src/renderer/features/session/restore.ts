import type { Failure, Result } from '@shared/failure';
import type { Session } from '@shared/session';
import { joinSecrets, withheldKeys, withheldMarker } from '@shared/withheld';
import { call, on } from '../../lib/ipc';
import { toast } from '../../ui/toasts';
import { startAfresh } from '../settings/start-afresh';
import { type Tab, useTabs } from '../tabs/store';

/** Puts the stored tabs, if there are any, in place of the open ones, and keeps the tabs stored from then on. */
export function restoreSession(restored: Result<Session | null>): void {
  const session = restored.ok ? restored.value : null;
  if (session) useTabs.setState(session);
  if (!restored.ok) reportUnreadable(restored.failure);
  on('secrets.unlocked', bringBackSecrets);
  const save = tabSaver(!restored.ok);
  useTabs.subscribe(save);
  if (!session) void save(useTabs.getState());
}

function reportUnreadable({ message, hint }: Failure): void {
  toast({
    tone: 'danger',
    message: 'Your tabs could not be restored, and new ones are not being kept.',
    detail: [message, hint].filter(Boolean).join(' '),
    action: { label: 'Start afresh', run: () => startAfresh('session.reset') },
  });
}

function tabSaver(failing: boolean) {
  let given = new Set<Tab>();
  return async ({ tabs, activeId }: { tabs: Tab[]; activeId: string | null }) => {
    const update = { tabs: tabs.map((tab) => (given.has(tab) ? tab.id : tab)), activeId };
    given = new Set(tabs);
    const saved = await call('session.save', update);
    if (!saved.ok) {
      given.clear();
      const message = 'Your open tabs are not being kept for the next start.';
      if (!failing) toast({ tone: 'danger', message, detail: saved.failure.message });
    }
    failing = !saved.ok;
  };
}

async function bringBackSecrets(): Promise<void> {
  const markers = withheldKeys(useTabs.getState().tabs).map(withheldMarker).join('');
  const recalled = await call('secrets.recall', { markers });
  if (!recalled.ok) return;
  const join = (tab: Tab) => (withheldKeys(tab).length > 0 ? joinSecrets(tab, recalled.value) : tab);
  useTabs.setState(({ tabs }) => ({ tabs: tabs.map(join) }));
}
