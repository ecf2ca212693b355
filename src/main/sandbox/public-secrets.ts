import { SANDBOX_CREDENTIALS } from '@shared/example';
import { SANDBOX_SESSION_HANDLE } from '@shared/sandbox/defaults';

/** The default secrets, which the manual prints. */
export const PUBLIC_SECRETS: readonly string[] = [
  SANDBOX_CREDENTIALS.consumerSecret,
  SANDBOX_CREDENTIALS.tokenSecret,
  SANDBOX_SESSION_HANDLE,
];
