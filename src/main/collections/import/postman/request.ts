import { deepEqual } from '@shared/equal';
import type { Auth, Body, OAuth1Auth, RequestDraft } from '@shared/request';
import { newRequest } from '@shared/request-defaults';
import { shortened } from '@shared/words';
import { z } from 'zod';
import { withoutComments } from '../../../http/parse/json';
import { splitForm } from '../../../oauth/form';
import type { Report } from '../report';
import {
  graphqlBody,
  hasFormType,
  isHeader,
  type QueryRow,
  readRows,
  textBody,
  withContentType,
  withPathValues,
  withQuery,
  withScheme,
} from '../request-parts';
import { description, looseFlag, looseList, looseObject, looseText } from '../shapes';
import { readAuth } from './auth';
import { asPostmanSigns, REPLACED_PARAMETER } from './signing';

const rowFields = { key: looseText, value: looseText, disabled: looseFlag, description };
const named = <Fields extends { key: string }>(row: Fields) => ({ ...row, name: row.key });
const rows = looseList(z.object(rowFields).transform(named));

const segment = z.union([looseText, z.object({ value: looseText }).transform(({ value }) => value)]);
const joined = (separator: string) =>
  z.union([looseText, z.array(segment).transform((segments) => segments.join(separator))]);

const urlShape = z.preprocess(
  (url) => (typeof url === 'string' ? { raw: url } : url),
  looseObject({
    raw: looseText,
    protocol: looseText,
    host: joined('.'),
    port: looseText,
    path: joined('/'),
    query: z
      .array(z.object({ ...rowFields, value: z.union([z.null(), looseText]) }).transform(named))
      .nullish(),
    variable: rows,
  }),
);

const bodyShape = looseObject({
  mode: looseText,
  disabled: looseFlag,
  raw: looseText,
  options: looseObject({ raw: looseObject({ language: looseText }) }),
  urlencoded: rows,
  formdata: looseList(
    z
      .object({
        ...rowFields,
        type: looseText,
        contentType: looseText,
        src: z.union([looseText, z.array(looseText)]),
      })
      .transform(named),
  ),
  file: looseObject({ src: looseText }),
  graphql: looseObject({ query: looseText, variables: looseText }),
});

const headerLines = (text: string) =>
  Array.from(text.matchAll(/^([^:\r\n\u2028\u2029]+):(.*)/gm), ([, key, value]) => ({
    key,
    value: value?.trim(),
  }));

export const requestShape = z.preprocess(
  (request) => (typeof request === 'string' ? { url: request } : request),
  looseObject({
    method: looseText,
    url: urlShape,
    header: z.preprocess((header) => (typeof header === 'string' ? headerLines(header) : header), rows),
    body: bodyShape,
    auth: z.unknown().optional(),
    description,
    proxy: z.unknown().optional(),
    certificate: z.unknown().optional(),
  }),
);

/** The parts of `protocolProfileBehavior` that have a match here. */
export const BEHAVIOURS = ['followRedirects', 'strictSSL', 'disableBodyPruning'] as const;
export type Behaviour = Partial<Record<(typeof BEHAVIOURS)[number], boolean>>;

const BODILESS_METHOD = /^(?:GET|HEAD|COPY|PURGE|UNLOCK)$/;
const RAW_TYPES = new Map([
  ['html', 'text/html'],
  ['javascript', 'application/javascript'],
]);

/** `inherited` is the auth in force in the request's folder. */
export function readRequest(
  request: z.output<typeof requestShape>,
  inherited: Auth,
  behaviour: Behaviour,
  report: Report,
): RequestDraft {
  if (request.proxy || request.certificate) {
    report.warn('A proxy or client certificate was dropped. Set it in the network settings.');
  }
  const method = request.method.toUpperCase() || 'GET';
  let body = readBody(request.body, report);
  if (
    body.kind !== 'none' &&
    (request.body.disabled || (BODILESS_METHOD.test(method) && !behaviour.disableBodyPruning))
  ) {
    report.warn('A body that Postman does not send was dropped.');
    body = { kind: 'none' };
  }
  const rawType = body.kind === 'text' ? RAW_TYPES.get(request.body.options.raw.language) : undefined;
  const auth = readAuth(request.auth, report);
  const effective = auth.kind === 'inherit' ? inherited : auth;
  const { base, query } = readUrl(request.url, report);
  const draft = newRequest({
    method,
    ...withQuery(base, effective.kind === 'oauth1' ? withoutReplaced(query, report) : query),
    headers: withContentType(readRows(request.header, report), rawType ?? ''),
    body,
    auth,
  });
  draft.settings = {
    ...draft.settings,
    followRedirects: behaviour.followRedirects ?? true,
    verifyTls: behaviour.strictSSL ?? true,
  };
  return effective.kind === 'oauth1' ? signedAsInPostman(draft, effective, report) : draft;
}

function readUrl(url: z.output<typeof urlShape>, report: Report): { base: string; query: QueryRow[] } {
  const [rawBase = '', rawQuery = ''] = url.raw
    .trim()
    .replace(/#.*/s, '')
    .split(/\?(.*)/s, 2);
  const { protocol, host, port, path } = url;
  const hasPath = path || rawBase.endsWith('/');
  const assembled = `${protocol && `${protocol}://`}${host}${port && `:${port}`}${hasPath ? `/${path.replace(/^\//, '')}` : ''}`;
  // Postman sends what the parts say, and `raw` can lag behind them.
  const base = withPathValues(withScheme(host ? assembled : rawBase), readRows(url.variable, report), report);
  if (!url.query) {
    return { base, query: splitForm(rawQuery).map(([name, value]) => ({ name, value, enabled: true })) };
  }
  readRows(
    url.query.map((row) => ({ ...row, value: '' })),
    report,
  );
  const query = url.query.map(({ name, value, disabled }) => ({
    name: name.replace(/[&#=]/g, encodeURIComponent),
    value: value?.replace(/[&#]/g, encodeURIComponent) ?? null,
    enabled: !disabled,
  }));
  return { base, query: query.filter(({ name, value }) => name || value) };
}

function readBody(body: z.output<typeof bodyShape>, report: Report): Body {
  switch (body.mode) {
    case '':
    case 'none':
      return { kind: 'none' };
    case 'raw':
      return rawBody(body.raw, body.options.raw.language, report);
    case 'urlencoded':
      return { kind: 'form', fields: readRows(body.urlencoded, report) };
    case 'formdata': {
      const parts = body.formdata.flatMap(({ type, src, contentType, ...row }) => {
        const isFile = type === 'file';
        const values = isFile ? [src].flat() : [row.value];
        return readRows(
          values.map((value) => ({ ...row, value })),
          report,
        ).map((part) => ({ ...part, isFile, contentType }));
      });
      return parts.length > 0 ? { kind: 'multipart', parts } : { kind: 'none' };
    }
    case 'file':
      return { kind: 'file', path: body.file.src };
    case 'graphql':
      return graphqlBody(body.graphql.query, body.graphql.variables);
    default:
      report.warn(`A body of type "${shortened(body.mode, 40)}" is not supported, and was dropped.`);
      return { kind: 'none' };
  }
}

function rawBody(text: string, language: string, report: Report): Body {
  const sent = language === 'json' ? withoutComments(text) : text;
  if (sent !== text) report.warn('Comments in a JSON body were dropped: JSON does not allow them.');
  return textBody(sent, language);
}

function withoutReplaced<Parameter extends QueryRow>(parameters: Parameter[], report: Report): Parameter[] {
  const kept = parameters.filter(({ name }) => !REPLACED_PARAMETER.test(name));
  if (kept.length < parameters.length) {
    report.warn('Hand-written oauth_* parameters were dropped: Postman replaces them when it signs.');
  }
  return kept;
}

function signedAsInPostman(draft: RequestDraft, auth: OAuth1Auth, report: Report): RequestDraft {
  const { headers, body } = draft;
  const isAuthorization = isHeader('authorization');
  if (headers.some(isAuthorization)) {
    report.warn('A hand-written Authorization header was dropped: Postman replaces it when it signs.');
  }
  if ('text' in body && hasFormType(headers)) {
    report.warn(
      'Postman does not sign a raw body that has a form content type. It is signed here, as RFC 5849 says.',
    );
  }
  const applied = asPostmanSigns(auth, draft);
  const differs = !deepEqual(applied, auth);
  if (differs && draft.auth.kind === 'inherit') {
    report.copied(JSON.stringify(auth).length);
    report.warn(
      'Postman signs this body differently from the rest, so the request has its own copy of the OAuth 1 settings.',
    );
  }
  return {
    ...draft,
    headers: headers.filter((header) => !isAuthorization(header)),
    body: body.kind === 'form' ? { ...body, fields: withoutReplaced(body.fields, report) } : body,
    auth: differs ? applied : draft.auth,
  };
}
