import { type Failure, WorkbenchError } from '@shared/failure';

// A longer delay overflows, and the timer fires at once.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A signal that aborts on cancellation or timeout, with the failure to report as its reason. */
export function startDeadline(timeoutMs: number, cancellation?: AbortSignal) {
  const controller = new AbortController();
  const fail = (failure: Failure) => controller.abort(new WorkbenchError(failure));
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
  return {
    signal: controller.signal,
    stop() {
      clearTimeout(timer);
      cancellation?.removeEventListener('abort', cancel);
    },
  };
}
