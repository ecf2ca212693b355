import { invalidInput, WorkbenchError } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import type { RequestSettings, Row } from '@shared/request';
import { DEFAULT_SETTINGS, newRequest } from '@shared/request-defaults';
import { FORM_CONTENT_TYPE } from '@shared/wire';
import type { Command } from 'commander';
import { requireConsumerKey } from '../../requests/authorize';
import type { ResolvedRequest } from '../../requests/context';
import { addCredentialOptions, type CredentialFlags } from '../credential-options';
import { readInputBytes } from '../io';
import { collect } from '../request-options';
import { addSigningOptions, readAuth, type SigningFlags } from '../signing-options';

export interface RequestFlags extends CredentialFlags, SigningFlags {
  request?: string;
  header?: string[];
  data?: string[];
  json?: boolean;
  showSecrets?: boolean;
}

const FLAG_FOR_FIELD: Record<string, string> = {
  'auth.consumerKey': 'Give it with --consumer-key or OAUTH_CONSUMER_KEY.',
  'auth.privateKey': 'The key comes from --private-key or OAUTH_PRIVATE_KEY.',
  'auth.privateKeyPassphrase': 'Give it with --private-key-passphrase or OAUTH_PRIVATE_KEY_PASSPHRASE.',
  'auth.signatureMethod': 'A custom method is defined with --custom-method.',
};

/** The argument and flags that `sign` and `send` share. */
export function addRequestOptions(command: Command): Command {
  command
    .argument('<url>', 'signed and sent as typed')
    .option('--json', 'print one JSON document, with nothing masked')
    .option('--show-secrets', 'do not mask secrets')
    .optionsGroup('Request:')
    .option('-X, --request <method>', 'the method; GET, or POST with -d')
    .option('-H, --header <header>', 'a header, as in "Name: value" (repeatable)', collect)
    .option('-d, --data <body>', 'the body, sent as given; @file reads a file (repeatable)', collect);
  return addSigningOptions(addCredentialOptions(command));
}

export async function readRequest(
  url: string,
  flags: RequestFlags,
  settings: RequestSettings = DEFAULT_SETTINGS,
): Promise<ResolvedRequest> {
  const { data, header = [] } = flags;
  const headers = header.map(parseHeader);
  if (data && !headers.some(({ name }) => name.trim().toLowerCase() === 'content-type')) {
    headers.push({ name: 'Content-Type', value: FORM_CONTENT_TYPE, enabled: true });
  }
  const auth = await readAuth(flags);
  requireConsumerKey(auth);
  const bytes = await readData(data ?? []);
  const request = newRequest({
    method: flags.request ?? (data ? 'POST' : 'GET'),
    url,
    headers,
    // Unlike a text body, a file body may hold any bytes.
    body: data ? { kind: 'file', path: '--data' } : { kind: 'none' },
    auth,
    settings,
  });
  return { request, readFile: async () => bytes, secrets: [] };
}

/** Rethrows a failure with the flag that mends it: the window's hints speak of its own fields. */
export function nameTheFlag(error: unknown): never {
  if (!(error instanceof WorkbenchError)) throw error;
  const { field = '', hint } = error.failure;
  throw new WorkbenchError({
    ...error.failure,
    hint: [hint, FLAG_FOR_FIELD[field]].filter(Boolean).join(' '),
  });
}

function parseHeader(text: string): Row {
  // curl's spelling of a header with no value.
  const colon = /^[^:;]+;$/.test(text) ? text.length - 1 : text.indexOf(':');
  if (colon < 0)
    throw invalidInput('A header given with -H has no colon.', { hint: 'Write it as "Name: value".' });
  return { name: text.slice(0, colon), value: text.slice(colon + 1), enabled: true };
}

/** As in curl, several pieces are joined by `&`. */
async function readData(pieces: string[]): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for (const piece of pieces) {
    if (chunks.length > 0) chunks.push(Buffer.from('&'));
    const isFile = piece.startsWith('@');
    chunks.push(isFile ? await readInputBytes(piece.slice(1), LIMITS.requestBodyBytes) : Buffer.from(piece));
  }
  return Buffer.concat(chunks);
}
