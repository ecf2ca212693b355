import { attempt } from '../../lib/ipc';
import { toast } from '../../ui/toasts';

/** Sets aside one of the app's files that cannot be read, and says where it went. */
export async function startAfresh(
  reset: 'session.reset' | 'settings.reset' | 'secrets.reset',
): Promise<void> {
  const keptAt = await attempt(reset, undefined);
  if (keptAt) toast({ message: 'Started afresh.', detail: `The old file is kept as ${keptAt}.` });
}
