import { WorkbenchError } from '@shared/failure';
import type { Auth, Body, OAuth1Auth, RequestDraft, Row } from '@shared/request';
import { chosenSignatureMethod } from '@shared/signature-methods';
import type { ReadFile, ResolvedRequest } from '../../requests/context';
import { createExpander, type Lookup } from './expand';

/** Only the token flow reads these. */
const FLOW_FIELDS = ['requestTokenUrl', 'authorizeUrl', 'accessTokenUrl', 'sessionHandle'];
const RSA_FIELDS = ['privateKey', 'privateKeyFile', 'privateKeyPassphrase'];

/** An undefined variable in one of these must not stop a request that makes no use of it. */
function idleFields(auth: OAuth1Auth): string[] {
  const method = chosenSignatureMethod(auth);
  if (!method) return FLOW_FIELDS;
  if (method.family === 'rsa') return [...FLOW_FIELDS, 'consumerSecret', 'tokenSecret', 'accessorSecret'];
  return method.accessor
    ? [...FLOW_FIELDS, ...RSA_FIELDS]
    : [...FLOW_FIELDS, ...RSA_FIELDS, 'accessorSecret'];
}

/** Fills in every variable that the request needs. A failure names the variable and its field. */
export async function fillRequest(
  draft: RequestDraft,
  lookup: Lookup,
  readFile: ReadFile,
): Promise<ResolvedRequest> {
  const { expand, secrets } = createExpander(lookup);

  async function fillTexts<Fields extends object>(
    fields: Fields,
    blame: (key: string) => string,
    idle: string[] = [],
  ): Promise<Fields> {
    let filled = fields;
    for (const key in fields) {
      const text = fields[key];
      if (typeof text !== 'string' || !text.includes('{{')) continue;
      try {
        filled = { ...filled, [key]: await expand(text) };
      } catch (error) {
        if (!(error instanceof WorkbenchError)) throw error;
        if (!idle.includes(key)) throw new WorkbenchError({ ...error.failure, field: blame(key) });
      }
    }
    return filled;
  }

  async function fillRows<R extends Row>(rows: R[], path: string): Promise<R[]> {
    const filled: R[] = [];
    for (const [index, row] of rows.entries()) {
      filled.push(row.enabled ? await fillTexts(row, () => `${path}.${index}`) : row);
    }
    return filled;
  }

  async function fillBody(body: Body): Promise<Body> {
    if (body.kind === 'form') return { ...body, fields: await fillRows(body.fields, 'body.fields') };
    if (body.kind === 'multipart') return { ...body, parts: await fillRows(body.parts, 'body.parts') };
    return fillTexts(body, (key) => `body.${key}`);
  }

  async function fillAuth(auth: Auth): Promise<Auth> {
    const blame = (key: string) => `auth.${key}`;
    if (auth.kind === 'inherit') return { kind: 'none' };
    if (auth.kind !== 'oauth1') return fillTexts(auth, blame);
    const filled = await fillTexts(auth, blame, idleFields(auth));
    return { ...filled, extraParams: await fillRows(auth.extraParams, 'auth.extraParams') };
  }

  const request = {
    ...(await fillTexts(draft, (key) => key)),
    headers: await fillRows(draft.headers, 'headers'),
    body: await fillBody(draft.body),
    auth: await fillAuth(draft.auth),
  };
  return { request, readFile, secrets };
}
