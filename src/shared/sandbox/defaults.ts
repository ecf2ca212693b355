// Apart from the schemas so that the window can use them without loading zod.
import { SANDBOX_CREDENTIALS } from '../example';
import { SIGNATURE_METHODS } from '../signature-methods';
import type { Consumer, SandboxConfig, SandboxSettings, Token } from './config';

export const REPORT_FORMS = ['both', 'header', 'body', 'xml', '2007'] as const;
export const CONSUMER_STATUSES = ['active', 'throttled', 'blocked'] as const;
export const TOKEN_STATUSES = [
  'active',
  'pending',
  'denied',
  'needs-authorization',
  'used',
  'expired',
  'revoked',
] as const;

export const SANDBOX_ROUTES = {
  requestToken: '/oauth/request_token',
  authorize: '/oauth/authorize',
  accessToken: '/oauth/access_token',
  api: '/api/',
} as const;

/** Renews the ready-made access token. */
export const SANDBOX_SESSION_HANDLE = 'sandbox-session-handle';

/** Added to a key or secret to set up a problem, and taken off to put it back. */
export const CHANGED_SUFFIX = '-changed';

/** Starts what is stored in place of a secret. It stays there while the vault cannot give the secret back. */
export const SECRET_REFERENCE = 'sandbox/secret/';

export const DEFAULT_SANDBOX_SETTINGS: SandboxSettings = {
  signatureMethods: SIGNATURE_METHODS.map(({ name }) => name),
  customMethods: [],
  dialect: '',
  windowSeconds: 300,
  clockSkewSeconds: 0,
  strictNonces: false,
  minVersion: '1.0',
  maxVersion: '1.0',
  requireBodyHash: false,
  accessorSecrets: true,
  requiredParameters: [],
  rejectedParameters: [],
  autoApprove: false,
  refuseUser: false,
  tokenLifetimeSeconds: 0,
  sessionHandles: true,
  reportForm: 'both',
  realm: 'OAuth Workbench sandbox',
  advice: '',
};

export function newConsumer(fields: Partial<Consumer>): Consumer {
  return { key: '', secret: '', accessorSecret: null, publicKey: '', status: 'active', ...fields };
}

export function newToken(fields: Partial<Token>): Token {
  return {
    key: '',
    secret: '',
    consumerKey: '',
    kind: 'access',
    status: 'active',
    expiresAt: null,
    callback: 'oob',
    verifier: '',
    sessionHandle: '',
    accessorSecret: null,
    issued: false,
    ...fields,
  };
}

/** What to change in the default settings, the one consumer and its ready-made access token. */
export interface SandboxSetup {
  settings?: Partial<SandboxSettings>;
  consumer?: Partial<Consumer>;
  token?: Partial<Token>;
}

export function newSandboxConfig(setup: SandboxSetup = {}): SandboxConfig {
  const consumer = newConsumer({
    key: SANDBOX_CREDENTIALS.consumerKey,
    secret: SANDBOX_CREDENTIALS.consumerSecret,
    ...setup.consumer,
  });
  const token = newToken({
    key: SANDBOX_CREDENTIALS.token,
    secret: SANDBOX_CREDENTIALS.tokenSecret,
    consumerKey: consumer.key,
    sessionHandle: SANDBOX_SESSION_HANDLE,
    ...setup.token,
  });
  return {
    settings: { ...DEFAULT_SANDBOX_SETTINGS, ...setup.settings },
    consumers: [consumer],
    tokens: [token],
  };
}

export function withoutChange(text: string): string {
  return text.endsWith(CHANGED_SUFFIX) ? text.slice(0, -CHANGED_SUFFIX.length) : text;
}

export function secretsIn(holder: Consumer | Token): string[] {
  const sessionHandle = 'sessionHandle' in holder ? holder.sessionHandle : '';
  return [holder.secret, holder.accessorSecret ?? '', sessionHandle].filter(Boolean);
}

export function lacksSecret(holder: Consumer | Token): boolean {
  return secretsIn(holder).some((secret) => secret.startsWith(SECRET_REFERENCE));
}

/** The server's clock, in epoch seconds. */
export function sandboxTime({ clockSkewSeconds }: SandboxSettings, nowMs: number): number {
  return Math.floor(nowMs / 1000) + clockSkewSeconds;
}

/** A token's status once its lifetime is counted. One that is spent or revoked stays so. */
export function tokenStatusAt({ status, expiresAt }: Token, time: number): Token['status'] {
  const outlived = expiresAt !== null && expiresAt <= time;
  return outlived && status !== 'used' && status !== 'revoked' ? 'expired' : status;
}

/** Reads names as they are typed in a field or a flag, with commas between them. */
export function splitList(text: string): string[] {
  return text
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
}
