import type { Failure, Result } from '@shared/failure';
import { useState } from 'react';

/** A dialog's main action: it runs once at a time, and its failure stays to be shown. */
export function useSubmit() {
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<Failure>();

  async function submit<Value>(work: () => Promise<Result<Value>>, onDone: (value: Value) => void) {
    if (busy) return;
    setBusy(true);
    setFailure(undefined);
    const result = await work();
    setBusy(false);
    if (result.ok) onDone(result.value);
    else setFailure(result.failure);
  }

  return { busy, failure, submit, forgetFailure: () => setFailure(undefined) };
}
