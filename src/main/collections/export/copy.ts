import { abridgementOf } from '@shared/abridged-body';
import { deepEqual } from '@shared/equal';
import { limitExceeded } from '@shared/failure';
import { inMiB, LIMITS } from '@shared/limits';
import type { Auth } from '@shared/request';
import { REDACTED } from '@shared/secrets';
import type { CopiedRequest, CopyFormat } from '@shared/transfer';
import type { WireRequest } from '@shared/wire';
import { listed } from '@shared/words';
import { asBuffer } from '../../http/bytes';
import { formatRawRequest, frameRequest } from '../../http/framing';
import type { Stamp } from '../../oauth/protocol-parameters';
import { authorizeRequest } from '../../requests/authorize';
import { buildRequest } from '../../requests/build';
import type { ResolvedRequest } from '../../requests/context';
import { findInValue } from '../../secrets/by-name';
import { authSecrets, redact } from '../../secrets/redact';
import { formatCurl, isText } from './curl';
import type { Language } from './snippets/language';
import { node } from './snippets/node';
import { php } from './snippets/php';
import { writeSnippet } from './snippets/plan';
import { python } from './snippets/python';

interface CopyOptions {
  format: CopyFormat;
  /** Applies to cURL and raw HTTP. Code never holds a secret. */
  withSecrets: boolean;
  stamp: Stamp;
}

const LANGUAGES: Partial<Record<CopyFormat, Language>> = { node, python, php };

export async function copyRequest(resolved: ResolvedRequest, options: CopyOptions): Promise<CopiedRequest> {
  const { request: draft, readFile } = resolved;
  const unsigned = await buildRequest(draft, readFile);
  if (unsigned.body.length > LIMITS.pasteBytes) {
    throw limitExceeded(`A body larger than ${inMiB(LIMITS.pasteBytes)} cannot be copied as text.`);
  }
  const secrets = knownSecrets(resolved);
  const language = LANGUAGES[options.format];
  if (language) {
    const { text, variables } = writeSnippet(language, draft, unsigned, secrets);
    return { text, notes: snippetNotes(variables, draft.auth), carriesSecrets: false };
  }

  const { request: signed } = await authorizeRequest(unsigned, draft.auth, options.stamp, readFile);
  const masked = withoutSecrets(signed, secrets);
  const request = options.withSecrets ? signed : (masked ?? signed);
  const text =
    options.format === 'curl' ? formatCurl(request, draft.settings) : formatRawRequest(frameRequest(request));
  const notes = [
    masked &&
      !options.withSecrets &&
      `Secrets are replaced by ${REDACTED}, so the request will not work as it is.`,
    draft.auth.kind === 'oauth1' && 'The signature is good for one use, within a few minutes.',
    options.format === 'http' &&
      abridgementOf(text) &&
      'A long or binary body is abridged. cURL holds all of it.',
  ];
  return { text, notes: notes.flatMap((note) => note || []), carriesSecrets: masked !== undefined };
}

function knownSecrets({ request: { auth, body }, secrets }: ResolvedRequest): string[] {
  // Once a multipart body is built, a part's name no longer stands beside its value.
  const parts = body.kind === 'multipart' ? body.parts : [];
  const named = parts.filter(({ name, value, isFile }) => !isFile && findInValue(name, value).length > 0);
  const known = [...secrets, ...authSecrets(auth), ...named.map(({ value }) => value)];
  // A binary body is searched as Latin-1, in which a secret that is not ASCII is spelt differently.
  return known.flatMap((secret) => [secret, Buffer.from(secret).toString('latin1')]);
}

/** Undefined when the request shows no secret. */
function withoutSecrets(request: WireRequest, known: string[]): WireRequest | undefined {
  const { url, headers, body } = request;
  const shown = { url, headers, text: asBuffer(body).toString(isText(body) ? 'utf8' : 'latin1') };
  const masked = redact(shown, known);
  if (deepEqual(masked, shown)) return undefined;
  return {
    ...request,
    url: masked.url,
    headers: masked.headers,
    body: Buffer.from(masked.text, isText(body) ? 'utf8' : 'latin1'),
  };
}

function snippetNotes(variables: string[], auth: Auth): string[] {
  const described = variables.map((name) =>
    name === 'OAUTH_PRIVATE_KEY' ? `${name} (the path of a PEM file)` : name,
  );
  const notes = variables.length > 0 ? [`Set ${listed(described)} in the environment.`] : [];
  if (auth.kind === 'oauth1' && auth.dialect && auth.dialect !== 'rfc5849') {
    notes.push(
      `The code signs by RFC 5849. Wherever the ${auth.dialect} dialect departs from it, the signature will differ.`,
    );
  }
  return notes;
}
