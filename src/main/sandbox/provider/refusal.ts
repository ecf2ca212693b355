import type { ProblemCode } from '@shared/problem';
import type { CheckId, CheckResult } from '@shared/sandbox/log';
import type { Pair } from '@shared/wire';
import { formatForm } from '../../oauth/form';
import { percentEncode } from '../../oauth/percent';

/** The provider's reason for turning a request down. */
export class Refusal extends Error {
  constructor(
    readonly code: ProblemCode,
    advice: string,
    /** Companion fields, such as `oauth_acceptable_timestamps`. */
    readonly fields: Pair[] = [],
  ) {
    super(advice);
  }
}

export function parametersAbsent(names: string[], advice: string): Refusal {
  return new Refusal('parameter_absent', advice, [
    ['oauth_parameters_absent', names.map(percentEncode).join('&')],
  ]);
}

const NEVER_ECHOED = ['oauth_signature', 'oauth_accessor_secret', 'oauth_session_handle'];

export function parametersRejected(rejected: { name: string; value: string }[], advice: string): Refusal {
  const pairs = rejected.map(({ name, value }): Pair => [name, NEVER_ECHOED.includes(name) ? '' : value]);
  return new Refusal('parameter_rejected', advice, [['oauth_parameters_rejected', formatForm(pairs)]]);
}

/** Runs checks and remembers how each went. A check fails by throwing a `Refusal`. */
export class Checklist {
  readonly results: CheckResult[] = [];

  run<T>(id: CheckId, check: () => T): T {
    const result = { id, passed: false };
    this.results.push(result);
    const value = check();
    result.passed = true;
    return value;
  }
}
