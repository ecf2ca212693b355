import { z } from 'zod';
import { DIGESTS } from './signature-methods';

export const rowSchema = z.object({ name: z.string(), value: z.string(), enabled: z.boolean() });
export type Row = z.infer<typeof rowSchema>;

export const customMethodSchema = z.object({ family: z.enum(['hmac', 'rsa']), digest: z.enum(DIGESTS) });

export const oauth1AuthSchema = z.object({
  kind: z.literal('oauth1'),
  consumerKey: z.string(),
  consumerSecret: z.string(),
  token: z.string(),
  tokenSecret: z.string(),
  accessorSecret: z.string(),
  /** Pasted key text. When empty, the key is read from `privateKeyFile`. */
  privateKey: z.string(),
  privateKeyFile: z.string(),
  privateKeyPassphrase: z.string(),
  signatureMethod: z.string(),
  /** Set when `signatureMethod` names a method of the user's own. */
  customMethod: customMethodSchema.nullable(),
  placement: z.enum(['header', 'query', 'body']),
  realm: z.string(),
  callback: z.string(),
  verifier: z.string(),
  /** Further protocol parameters, signed and placed with the rest. */
  extraParams: z.array(rowSchema),
  /** Empty leaves `oauth_version` out. */
  version: z.string(),
  sendEmptyToken: z.boolean(),
  /** `auto` takes the digest of the signature method. */
  bodyHash: z.enum(['off', 'auto', ...DIGESTS]),
  /** Sends `oauth_error_in_response_body`. */
  errorInBody: z.boolean(),
  /** Pinned when not empty. */
  nonce: z.string(),
  /** Pinned when not empty. */
  timestamp: z.string(),
  /** The provider preset that these settings started from; empty for none. */
  preset: z.string(),
  /** The name of the signing rules; empty for RFC 5849. */
  dialect: z.string(),
  requestTokenUrl: z.string(),
  authorizeUrl: z.string(),
  accessTokenUrl: z.string(),
  /** Kept with the token for renewal; not sent with ordinary requests. */
  sessionHandle: z.string(),
});
export type OAuth1Auth = z.infer<typeof oauth1AuthSchema>;
export type Placement = OAuth1Auth['placement'];

export const authSchema = z.discriminatedUnion('kind', [
  oauth1AuthSchema,
  z.object({ kind: z.literal('basic'), username: z.string(), password: z.string() }),
  z.object({ kind: z.literal('bearer'), bearerToken: z.string() }),
  z.object({ kind: z.literal('inherit') }),
  z.object({ kind: z.literal('none') }),
]);
export type Auth = z.infer<typeof authSchema>;

/** For a file part, `value` is its path. */
const partSchema = rowSchema.extend({ isFile: z.boolean(), contentType: z.string() });
export type MultipartPart = z.infer<typeof partSchema>;

export const bodySchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('none') }),
  /** Fields are plain text and are encoded on sending. An already encoded form is a `text` body. */
  z.object({ kind: z.literal('form'), fields: z.array(rowSchema) }),
  z.object({ kind: z.enum(['json', 'xml', 'text']), text: z.string() }),
  z.object({ kind: z.literal('multipart'), parts: z.array(partSchema) }),
  z.object({ kind: z.literal('file'), path: z.string() }),
]);
export type Body = z.infer<typeof bodySchema>;

export const requestSettingsSchema = z.object({
  /** Zero waits for ever. */
  timeoutMs: z.number().int().nonnegative(),
  followRedirects: z.boolean(),
  /** Lets a redirect take credentials to another origin. */
  trustRedirects: z.boolean(),
  verifyTls: z.boolean(),
  /** What the runner counts as a pass; null accepts any status below 400. */
  expectedStatus: z.number().int().nullable(),
});
export type RequestSettings = z.infer<typeof requestSettingsSchema>;

const disabledParamSchema = z.object({
  position: z.number().int(),
  name: z.string(),
  value: z.string(),
  /** Written without `=`, as in `?verbose`. Absent otherwise. */
  bare: z.boolean().optional(),
});

/** A request as the user edits it. Any text in it may hold `{{variables}}`. */
export const requestDraftSchema = z.object({
  method: z.string(),
  /** Exactly as typed. Its query is the only copy of the enabled parameters. */
  url: z.string(),
  /** Unticked query rows, spelt as in a URL, each with its place in the parameter table. */
  disabledParams: z.array(disabledParamSchema),
  headers: z.array(rowSchema),
  body: bodySchema,
  auth: authSchema,
  settings: requestSettingsSchema,
});
export type RequestDraft = z.infer<typeof requestDraftSchema>;

/** Where a request lives, which decides its variables and inherited credentials. */
export const requestScopeSchema = z.object({
  /** The collection's folder on disk. */
  collection: z.string(),
  /** The folder within it, with `/` between names; empty at the top. */
  folder: z.string(),
  environment: z.string().nullable(),
});
export type RequestScope = z.infer<typeof requestScopeSchema>;
