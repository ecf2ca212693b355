import type { Result } from '@shared/failure';
import type { CallInput, CallName, CallOutput } from '@shared/ipc/contract';
import { useEffect, useState } from 'react';
import { call } from './ipc';

interface ReplyOptions {
  /** What the call is about. A reply about something else is never shown. */
  subject?: string;
  /** Waits for a pause in typing. */
  delayMs?: number;
}

/**
 * The reply to a call that changes nothing, made again whenever `input` is another object; null makes none.
 * While `pending`, `reply` is still the one before, so that what shows it does not flicker.
 */
export function useReply<Name extends CallName>(
  name: Name,
  input: CallInput<Name> | null,
  { subject, delayMs = 0 }: ReplyOptions = {},
) {
  const [last, setLast] = useState<{ input: unknown; subject?: string; reply: Result<CallOutput<Name>> }>();

  useEffect(() => {
    if (input === null) return setLast(undefined);
    let wanted = true;
    const timer = setTimeout(async () => {
      const reply = await call(name, input);
      if (wanted) setLast({ input, subject, reply });
    }, delayMs);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [name, input, subject, delayMs]);

  const stands = input !== null && last?.subject === subject;
  return { reply: stands ? last?.reply : undefined, pending: input !== null && last?.input !== input };
}
