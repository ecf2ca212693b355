import type { Result } from '@shared/failure';
import type { CallInput, CallName, CallOutput } from '@shared/ipc/contract';
import { useEffect, useState } from 'react';
import { call } from '../../lib/ipc';

/**
 * Makes a call again whenever `input` is a new object, and not at all while it is null. The last answer
 * stands meanwhile, as long as `subject` is the same.
 */
export function useAnswer<Name extends CallName>(name: Name, input: CallInput<Name> | null, subject: string) {
  const [answer, setAnswer] = useState<{ subject: string; result: Result<CallOutput<Name>> }>();
  useEffect(() => {
    if (input === null) return;
    let isWanted = true;
    void call(name, input).then((result) => isWanted && setAnswer({ subject, result }));
    return () => {
      isWanted = false;
    };
  }, [name, input, subject]);
  return input !== null && answer?.subject === subject ? answer.result : undefined;
}
