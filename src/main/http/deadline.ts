import { type Failure, WorkbenchError } from '@shared/failure';

// A longer delay overflows, and the timer fires at once.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Passes on cancellation or timeout. Not an AbortSignal, which Node is slow to make for each request of a run. */
export interface Deadline {
  /** The failure to report, once it has passed. */
  reason?: WorkbenchError;
  passed: Promise<WorkbenchError>;
  stop(): void;
}

export function startDeadline(timeoutMs: number, cancellation?: AbortSignal): Deadline {
  let pass = (_reason: WorkbenchError) => {};
  const deadline: Deadline = {
    passed: new Promise((resolve) => {
      pass = resolve;
    }),
    stop() {
      clearTimeout(timer);
      cancellation?.removeEventListener('abort', cancel);
    },
  };
  const fail = (failure: Failure) => {
    deadline.reason ??= new WorkbenchError(failure);
    pass(deadline.reason);
  };
  const cancel = () => fail({ code: 'cancelled', message: 'The request was cancelled.' });
  const expire = () =>
    fail({
      code: 'timeout',
      message: `No complete response came within ${timeoutMs / 1000} s.`,
      hint: 'Check that the server is up and reachable, or give the request a longer timeout.',
    });

  const timer = timeoutMs > 0 ? setTimeout(expire, Math.min(timeoutMs, LONGEST_TIMER_MS)) : undefined;
  if (cancellation?.aborted) cancel();
  cancellation?.addEventListener('abort', cancel);
  return deadline;
}
