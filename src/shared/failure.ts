/** Why something could not be done, as a value: a thrown error keeps only its message across IPC. */
export interface Failure {
  code: FailureCode;
  /** The cause, in plain words. */
  message: string;
  /** What to try next. */
  hint?: string;
  /** The input to blame, as a path into the request: `url`, `headers.2`, `auth.privateKey`. */
  field?: string;
}

const NETWORK_FAILURE_CODES = [
  'dns',
  'refused',
  'reset',
  'tls',
  'timeout',
  'proxy',
  'bad-response',
  'too-many-redirects',
  'network',
] as const;

export type FailureCode =
  | (typeof NETWORK_FAILURE_CODES)[number]
  | 'invalid-input'
  | 'limit-exceeded'
  | 'not-found'
  | 'conflict'
  | 'rejected'
  | 'needs-permission'
  | 'secrets-locked'
  | 'storage'
  | 'cancelled'
  | 'internal';

export type Result<T> = { ok: true; value: T } | { ok: false; failure: Failure };

/** A failure that the user can act on. Anything else that is thrown is a bug. */
export class WorkbenchError extends Error {
  readonly failure: Failure;

  constructor(failure: Failure, options?: ErrorOptions) {
    super(failure.message, options);
    this.name = 'WorkbenchError';
    this.failure = failure;
  }
}

export function invalidInput(message: string, details?: Pick<Failure, 'field' | 'hint'>): WorkbenchError {
  return new WorkbenchError({ code: 'invalid-input', message, ...details });
}

export function limitExceeded(message: string, details?: Pick<Failure, 'field' | 'hint'>): WorkbenchError {
  return new WorkbenchError({ code: 'limit-exceeded', message, ...details });
}

export function toFailure(error: unknown): Failure {
  if (error instanceof WorkbenchError) return error.failure;
  return { code: 'internal', message: error instanceof Error ? error.message : String(error) };
}

export function isNetworkFailure({ code }: Failure): boolean {
  return NETWORK_FAILURE_CODES.some((networkCode) => networkCode === code);
}
