import type { Auth, Body, OAuth1Auth, RequestDraft, Row } from '@shared/request';
import { findSignatureMethod } from '@shared/signature-methods';
import { parseForm, splitForm } from '../../oauth/form';
import { asPostmanSigns } from '../import/postman/signing';
import type { Report } from '../import/report';
import { encodeAroundVariables, hasFormType, isHeader } from '../import/request-parts';

const URL_PARTS = /^(?:([a-z][a-z\d+.-]*):\/\/)?([^/?#]*)([^?#]*)(?:\?([^#]*))?/i;

const toRow = ({ name, value, enabled }: Row) => ({ key: name, value, ...(!enabled && { disabled: true }) });

export function toPostmanAuth(auth: Auth, report: Report): object {
  const block = (type: string, fields: Record<string, string | boolean>) => ({
    type,
    [type]: Object.entries(fields).map(([key, value]) => ({ key, value, type: typeof value })),
  });
  if (auth.kind === 'basic') return block('basic', { username: auth.username, password: auth.password });
  if (auth.kind === 'bearer') return block('bearer', { token: auth.bearerToken });
  if (auth.kind !== 'oauth1') return { type: 'noauth' };
  noteLostSettings(auth, report);
  const { consumerKey, consumerSecret, token, tokenSecret, privateKey, signatureMethod } = auth;
  const { callback, verifier, timestamp, nonce, version, realm } = auth;
  const optional = Object.entries({ privateKey, callback, verifier, timestamp, nonce, version, realm });
  return block('oauth1', {
    ...{ consumerKey, consumerSecret, token, tokenSecret, signatureMethod },
    ...Object.fromEntries(optional.filter(([, value]) => value)),
    addParamsToHeader: auth.placement === 'header',
    addEmptyParamsToSign: auth.sendEmptyToken,
    includeBodyHash: auth.bodyHash !== 'off',
  });
}

function noteLostSettings(auth: OAuth1Auth, { warn }: Report): void {
  const method = findSignatureMethod(auth.signatureMethod);
  if (!method || method.accessor || auth.customMethod)
    warn(`Postman cannot sign with ${auth.signatureMethod}.`);
  if (auth.dialect && auth.dialect !== 'rfc5849')
    warn(`Postman has no ${auth.dialect} dialect, and signs by its own rules.`);
  if (method?.family === 'rsa') {
    if (!auth.privateKey) warn('Postman reads no key file. Paste the private key there.');
    if (auth.privateKeyPassphrase) warn('Postman cannot open an encrypted private key.');
  } else if (!auth.consumerSecret) warn('With no consumer secret, Postman sends a request unsigned.');
  if (auth.requestTokenUrl || auth.authorizeUrl || auth.accessTokenUrl || auth.sessionHandle) {
    warn('Postman has no OAuth 1 token flow, so its URLs and session handle were left out.');
  }
}

/** Everything but the auth. `auth` is what is in force. */
export function toPostmanRequest(draft: RequestDraft, auth: Auth, report: Report): object {
  const body = signableBody(draft, auth);
  const extras = auth.kind === 'oauth1' ? extraParameters(auth, report) : [];
  if (auth.kind === 'oauth1') noteDifferentSigning(auth, { ...draft, body }, report);
  return {
    method: draft.method.toUpperCase(),
    header: draft.headers.map(toRow),
    url: toUrl(draft, extras),
    ...(body.kind !== 'none' && { body: toBody(body) }),
  };
}

/** Postman signs a form only as fields, and puts the OAuth parameters in a body only if there is one. */
function signableBody({ body, headers }: RequestDraft, auth: Auth): Body {
  if (auth.kind !== 'oauth1') return body;
  if (body.kind === 'none' && auth.placement === 'body') return { kind: 'form', fields: [] };
  if (!hasFormType(headers) || !('text' in body)) return body;
  return {
    kind: 'form',
    fields: parseForm(body.text).map(([name, value]) => ({ name, value, enabled: true })),
  };
}

function extraParameters({ extraParams, errorInBody }: OAuth1Auth, report: Report): Row[] {
  const extras = [
    ...extraParams,
    ...(errorInBody ? [{ name: 'oauth_error_in_response_body', value: 'true', enabled: true }] : []),
  ];
  if (extras.length > 0) report.warn('Postman has no extra OAuth parameters, so they went into the query.');
  return extras.map((row) => ({
    ...row,
    name: encodeAroundVariables(row.name),
    value: encodeAroundVariables(row.value),
  }));
}

function noteDifferentSigning(auth: OAuth1Auth, draft: RequestDraft, { warn }: Report): void {
  if (auth.placement !== 'header' && draft.headers.some(isHeader('authorization'))) {
    warn('Postman removes a request’s own Authorization header when it signs.');
  }
  const applied = asPostmanSigns(auth, draft);
  if (applied.placement !== auth.placement) {
    warn(`Postman will put the OAuth parameters in the ${applied.placement}, not the ${auth.placement}.`);
  }
  const usualDigest = findSignatureMethod(auth.signatureMethod)?.digest;
  if (applied.bodyHash === 'off' && auth.bodyHash !== 'off')
    warn('Postman will send no body hash for this request.');
  else if (applied.bodyHash !== auth.bodyHash && auth.bodyHash !== usualDigest) {
    warn('Postman hashes the body with the digest of the signature method.');
  }
}

function toUrl({ url, disabledParams }: RequestDraft, extras: Row[]): object {
  const [, protocol, authority = '', path = '', written = ''] = URL_PARTS.exec(url.trim()) ?? [];
  const [host = '', port] = authority.split(/:(?=[^:\]]*$)/);
  const query: object[] = splitForm(written).map(([key, value]) => ({ key, value }));
  for (const { position, name, value, bare } of disabledParams.toSorted((a, b) => a.position - b.position)) {
    query.splice(position, 0, { ...toRow({ name, value, enabled: false }), ...(bare && { value: null }) });
  }
  return {
    raw: url,
    protocol,
    host: [host],
    port,
    path: path ? path.slice(1).split('/') : undefined,
    query: query.length + extras.length > 0 ? [...query, ...extras.map(toRow)] : undefined,
  };
}

function toBody(body: Exclude<Body, { kind: 'none' }>): object {
  switch (body.kind) {
    case 'form':
      return { mode: 'urlencoded', urlencoded: body.fields.map(toRow) };
    case 'file':
      return { mode: 'file', file: { src: body.path } };
    case 'multipart': {
      const formdata = body.parts.map((part) => {
        const { value, ...row } = toRow(part);
        const content = part.isFile ? { type: 'file', src: value } : { type: 'text', value };
        return { ...row, ...content, contentType: part.contentType || undefined };
      });
      return { mode: 'formdata', formdata };
    }
    default:
      return { mode: 'raw', raw: body.text, options: { raw: { language: body.kind } } };
  }
}
