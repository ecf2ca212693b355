import { setFlagsFromString } from 'node:v8';

const POSTPONED_MS = 1000;

/**
 * V8's optimising compiler competes for a small machine's cores, and a short run is over before its work
 * pays back. A longer one gets it after all. Call this once the modules are loaded: a changed flag makes
 * Node compile its own afresh.
 */
export function postponeOptimizer(): void {
  setFlagsFromString('--no-opt');
  setTimeout(setFlagsFromString, POSTPONED_MS, '--opt').unref();
}
