import type { Result } from '@shared/failure';
import type { CallInput, CallName, CallOutput } from '@shared/ipc/contract';
import { useEffect, useState } from 'react';
import { call } from '../../lib/ipc';

/**
 * The reply to a call that changes nothing, made again whenever `input` is another object; null makes none.
 * While `pending`, `reply` is still the one before, so that what shows it does not flicker.
 */
export function useReply<Name extends CallName>(name: Name, input: CallInput<Name> | null, delayMs = 0) {
  const [last, setLast] = useState<{ input: unknown; reply: Result<CallOutput<Name>> }>();

  useEffect(() => {
    if (input === null) return setLast(undefined);
    let wanted = true;
    const timer = setTimeout(async () => {
      const reply = await call(name, input);
      if (wanted) setLast({ input, reply });
    }, delayMs);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [name, input, delayMs]);

  return { reply: last?.reply, pending: input !== null && last?.input !== input };
}
