/** What the provider checks, each worded as it reads when it passes. */
export const CHECKS = {
  unique: 'No protocol parameter is repeated',
  present: 'The required parameters are present',
  expected: 'No parameter is unwelcome',
  version: 'The version is supported',
  consumer: 'The consumer is known and in good standing',
  timestamp: 'The timestamp is within the window',
  token: 'The token was issued to this consumer',
  method: 'The signature method is accepted',
  signature: 'The signature matches',
  bodyHash: 'The body hash matches',
  nonce: 'The nonce is new',
  callback: 'The callback is a URL or oob',
  user: 'The user is accepted',
  tokenStatus: 'The token can be used',
  verifier: 'The verifier matches',
  sessionHandle: 'The session handle matches',
} as const;
export type CheckId = keyof typeof CHECKS;

export interface CheckResult {
  id: CheckId;
  passed: boolean;
}
