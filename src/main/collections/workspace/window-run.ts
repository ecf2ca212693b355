import type { Exchange } from '@shared/exchange';
import type { RunProgress, RunResult } from '@shared/run';
import type { SendOptions } from '../../requests/context';
import { planRun, runRequests } from '../runner/run';
import type { OpenCollection } from './open-collection';

/** Each may hold a response of a few megabytes. */
const KEPT_FAILURES = 50;

/** One run in the window. It keeps its first failures whole, to be opened in a tab. */
export class WindowRun {
  readonly failures = new Map<string, Exchange>();
  readonly #cancellation = new AbortController();

  /** Reports once with a null result, to give the total, and then once for each request. */
  async start(
    open: OpenCollection,
    folder: string,
    options: SendOptions,
    report: (total: number, result: RunResult | null) => void,
  ): Promise<RunProgress> {
    await open.refresh();
    const { collection } = await open.current();
    const { environment } = open.preferences;
    const plan = planRun(collection, folder);
    const total = plan.requests.length + plan.unreadable.length;
    const results: RunResult[] = [];
    report(total, null);
    for await (const { result, exchange } of runRequests(collection, plan, {
      options: { ...options, signal: this.#cancellation.signal },
      scopeOf: (path) => open.scope(path, environment),
    })) {
      if (result.reason && exchange && this.failures.size < KEPT_FAILURES)
        this.failures.set(result.path, exchange);
      results.push(result);
      report(total, result);
    }
    return { total, results };
  }

  cancel(): void {
    this.#cancellation.abort();
  }
}
