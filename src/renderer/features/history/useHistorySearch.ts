import type { Failure, Result } from '@shared/failure';
import type { HistorySummary } from '@shared/history';
import { useEffect, useState } from 'react';
import { call, on } from '../../lib/ipc';

/** The entries that match, kept up to date. Undefined until the first answer. */
export function useHistorySearch(query: string): { entries?: HistorySummary[]; failure?: Failure } {
  const [result, setResult] = useState<Result<HistorySummary[]>>();

  useEffect(() => {
    let [current, searching, stale] = [true, false, false];
    // A run of a collection changes history faster than it is worth listing.
    async function search() {
      stale = true;
      if (searching) return;
      searching = true;
      while (stale && current) {
        stale = false;
        const found = await call('history.search', { query });
        if (current) setResult(found);
      }
      searching = false;
    }
    void search();
    const stopListening = on('history.changed', search);
    return () => {
      current = false;
      stopListening();
    };
  }, [query]);

  return result?.ok ? { entries: result.value } : { failure: result?.failure };
}
