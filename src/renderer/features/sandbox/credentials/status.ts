import type { Consumer, SandboxChange, SandboxSettings, Token } from '@shared/sandbox/config';
import { sandboxTime, tokenStatusAt } from '@shared/sandbox/defaults';
import type { Option } from '../../../ui/inputs';

export const CONSUMER_STATUS_OPTIONS: Option<Consumer['status']>[] = [
  { value: 'active', label: 'Active' },
  { value: 'throttled', label: 'Throttled' },
  { value: 'blocked', label: 'Blocked' },
];

export const TOKEN_STATUS_OPTIONS: Option<Token['status']>[] = [
  { value: 'active', label: 'Active' },
  { value: 'pending', label: 'Undecided' },
  { value: 'denied', label: 'Denied' },
  { value: 'needs-authorization', label: 'Needs consent' },
  { value: 'used', label: 'Used' },
  { value: 'expired', label: 'Expired' },
  { value: 'revoked', label: 'Revoked' },
];

export function currentStatus(token: Token, settings: SandboxSettings): Token['status'] {
  return tokenStatusAt(token, sandboxTime(settings, Date.now()));
}

/** Also lifts a lifetime that has run out, which would override the status. */
export function setTokenStatus(
  token: Token,
  status: Token['status'],
  settings: SandboxSettings,
): SandboxChange {
  const outlived = currentStatus({ ...token, status: 'active' }, settings) === 'expired';
  const fields = {
    status,
    expiresAt: outlived ? null : token.expiresAt,
    // A verifier left from an earlier round would stand for the user's consent to this one.
    verifier: token.kind === 'access' ? '' : token.verifier,
  };
  return { type: 'token', key: token.key, fields };
}
