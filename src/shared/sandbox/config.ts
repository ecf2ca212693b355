import { z } from 'zod';
import { customMethodSchema } from '../request';
import { CONSUMER_STATUSES, REPORT_FORMS, TOKEN_STATUSES } from './defaults';

const TEN_YEARS = 10 * 365 * 24 * 60 * 60;

const name = (what: string) => z.string().min(1, `${what} cannot be empty.`);
const version = z.string().regex(/^\d{1,9}\.\d{1,9}$/, 'A version is two numbers, as in 1.0.');
const seconds = (what: string, min: number) => {
  const error = `${what} must be a whole number of seconds from ${min} to ${TEN_YEARS}.`;
  return z.int(error).min(min, error).max(TEN_YEARS, error);
};

const sandboxSettingsSchema = z.object({
  /** The built-in methods that are accepted. */
  signatureMethods: z.array(z.string()),
  /** Further accepted methods, of the user's own definition. */
  customMethods: z.array(customMethodSchema.extend({ name: name('A method’s name') })),
  /** The name of the signing rules; empty for RFC 5849. */
  dialect: z.string(),
  /** How far a timestamp may be from the server's clock, either way. */
  windowSeconds: seconds('The timestamp window', 0),
  clockSkewSeconds: seconds('The clock skew', -TEN_YEARS),
  /** Refuses a repeated nonce even under a new timestamp, which RFC 5849 allows. */
  strictNonces: z.boolean(),
  minVersion: version,
  maxVersion: version,
  requireBodyHash: z.boolean(),
  /** The Accessor Secret extensions. */
  accessorSecrets: z.boolean(),
  /** Names that every request under /api/ must carry, or must not. */
  requiredParameters: z.array(z.string()),
  rejectedParameters: z.array(z.string()),
  autoApprove: z.boolean(),
  refuseUser: z.boolean(),
  /** Of access tokens issued from now on; zero is for ever. */
  tokenLifetimeSeconds: seconds('The token lifetime', 0),
  sessionHandles: z.boolean(),
  reportForm: z.enum(REPORT_FORMS),
  realm: z.string().regex(/^[ -~]{0,256}$/, 'A realm is at most 256 printable ASCII characters.'),
  /** Sent as `oauth_problem_advice` in place of the sandbox's own words. */
  advice: z.string(),
});
export type SandboxSettings = z.infer<typeof sandboxSettingsSchema>;

const consumerSchema = z.object({
  key: name('A consumer key'),
  secret: z.string(),
  /** The established accessor secret, which may be empty; null when it is the consumer secret. */
  accessorSecret: z.string().nullable(),
  /** An RSA public key or certificate; empty for none. */
  publicKey: z.string(),
  status: z.enum(CONSUMER_STATUSES),
});
export type Consumer = z.infer<typeof consumerSchema>;

const tokenSchema = z.object({
  key: name('A token'),
  secret: z.string(),
  consumerKey: z.string(),
  kind: z.enum(['request', 'access']),
  /** An `active` request token is one that the user has allowed. */
  status: z.enum(TOKEN_STATUSES),
  /** Epoch seconds by the server's clock; null for never. */
  expiresAt: z.number().nullable(),
  /** A URL, or `oob`. */
  callback: z.string(),
  verifier: z.string(),
  sessionHandle: z.string(),
  /** The variable accessor secret; null to use the consumer's. */
  accessorSecret: z.string().nullable(),
  /** Made by the sandbox, not by the user, and so forgotten when there are too many. */
  issued: z.boolean(),
});
export type Token = z.infer<typeof tokenSchema>;

export const sandboxConfigSchema = z.object({
  settings: sandboxSettingsSchema,
  consumers: z.array(consumerSchema),
  tokens: z.array(tokenSchema),
});
export type SandboxConfig = z.infer<typeof sandboxConfigSchema>;

/**
 * One edit. It names only the fields that change, because the provider issues and spends tokens meanwhile.
 * An unknown `key` adds a consumer or token.
 */
export const sandboxChangeSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('settings'), fields: sandboxSettingsSchema.partial() }),
  z.object({ type: z.literal('consumer'), key: z.string(), fields: consumerSchema.partial() }),
  z.object({ type: z.literal('token'), key: z.string(), fields: tokenSchema.partial() }),
  z.object({ type: z.literal('remove-consumer'), key: z.string() }),
  z.object({ type: z.literal('remove-token'), key: z.string() }),
  z.object({ type: z.literal('reset') }),
]);
export type SandboxChange = z.infer<typeof sandboxChangeSchema>;
