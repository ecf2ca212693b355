import { on } from '../../lib/ipc';
import { toast } from '../../ui/toasts';

/** Recording goes on after the response has been shown, so a full disk has no other way to be heard. */
export function reportHistoryFailures(): void {
  on('history.changed', (failure) => {
    if (failure)
      toast({ tone: 'warning', message: 'A request was not recorded in history.', detail: failure.message });
  });
}
