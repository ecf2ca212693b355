import type { Auth, Body, RequestDraft } from '@shared/request';
import { newRequest } from '@shared/request-defaults';
import { shortened } from '@shared/words';
import { z } from 'zod';
import { commonOAuth1Fields, droppedAuth, importOAuth1 } from '../auth';
import type { Report } from '../report';
import {
  graphqlBody,
  type Inherited,
  isHeader,
  readRows,
  textBody,
  withContentType,
  withInheritedHeaders,
  withPathValues,
  withScheme,
} from '../request-parts';
import { looseFlag, looseList, looseObject, looseText, readShape, rowFields, rows } from '../shapes';

export const authShape = z.preprocess(
  (auth) => (typeof auth === 'string' ? { type: auth } : auth),
  looseObject({
    ...commonOAuth1Fields,
    type: looseText,
    accessToken: looseText,
    accessTokenSecret: looseText,
    callbackUrl: looseText,
    signatureEncoding: looseText,
    privateKey: z.preprocess(
      (key) => (typeof key === 'string' ? { value: key } : key),
      looseObject({ type: looseText, value: looseText }),
    ),
    placement: looseText,
    includeBodyHash: looseFlag,
    username: looseText,
    password: looseText,
    token: looseText,
  }),
);

const bodyShape = looseObject({
  type: looseText,
  data: z.unknown().optional(),
  query: looseText,
  variables: looseText,
});
const partsShape = looseList(
  z.object({
    ...rowFields,
    value: z.union([looseText, z.array(looseText)]),
    type: looseText,
    contentType: looseText,
  }),
);
const filesShape = looseList(z.object({ filePath: looseText, contentType: looseText, selected: looseFlag }));

export const httpShape = z.object({
  method: looseText,
  url: looseText,
  params: looseList(z.object({ ...rowFields, type: looseText })),
  headers: rows,
  body: bodyShape,
  auth: authShape,
});

/** In Bruno, no auth means none: inheritance is asked for by name. */
export function readAuth(auth: z.output<typeof authShape>, report: Report): Auth {
  switch (auth.type) {
    case '':
    case 'none':
      return { kind: 'none' };
    case 'inherit':
      return { kind: 'inherit' };
    case 'basic':
      return { kind: 'basic', username: auth.username, password: auth.password };
    case 'bearer':
      return { kind: 'bearer', bearerToken: auth.token };
    case 'oauth1':
      return readOAuth1(auth, report);
    default:
      return droppedAuth(auth.type, report);
  }
}

function readOAuth1(auth: z.output<typeof authShape>, report: Report): Auth {
  const { consumerKey, consumerSecret, verifier, realm, nonce, timestamp, privateKey, placement } = auth;
  return importOAuth1(
    {
      ...{ consumerKey, consumerSecret, verifier, realm, nonce, timestamp },
      ...(privateKey.type === 'file'
        ? { privateKeyFile: privateKey.value }
        : { privateKey: privateKey.value.replaceAll('\\n', '\n') }),
      token: auth.accessToken,
      tokenSecret: auth.accessTokenSecret,
      callback: auth.callbackUrl,
      signatureMethod: auth.signatureMethod || auth.signatureEncoding,
      version: auth.version || '1.0',
      placement: placement === 'query' || placement === 'body' ? placement : 'header',
      bodyHash: auth.includeBodyHash ? 'auto' : 'off',
    },
    report,
  );
}

export function readRequest(
  http: z.output<typeof httpShape>,
  inherited: Inherited,
  report: Report,
): RequestDraft {
  const auth = readAuth(http.auth, report);
  const effective = auth.kind === 'inherit' ? inherited.auth : auth;
  let { body, contentType = '' } = readBody(http.body, report);
  let headers = withContentType(
    withInheritedHeaders(inherited.headers, readRows(http.headers, report), report),
    contentType,
  );
  if (effective.kind === 'oauth1' && effective.placement === 'body' && body.kind !== 'form') {
    if (body.kind !== 'none') report.warn('A body was dropped: Bruno replaces it with the OAuth parameters.');
    body = { kind: 'none' };
    headers = headers.filter((header) => !isHeader('content-type')(header));
  }
  const params = (isPath: boolean) =>
    readRows(
      http.params.filter(({ type }) => (type === 'path') === isPath),
      report,
    );
  return newRequest({
    method: http.method.toUpperCase() || 'GET',
    // The URL already holds the enabled query parameters.
    url: withPathValues(withScheme(http.url.trim()), params(true), report),
    disabledParams: params(false).flatMap(({ name, value, enabled }, position) =>
      enabled ? [] : [{ position, name, value }],
    ),
    headers,
    body,
    auth,
  });
}

function readBody(body: z.output<typeof bodyShape>, report: Report): { body: Body; contentType?: string } {
  const data = <Shape extends z.ZodType>(shape: Shape) => readShape(shape, body.data, `A ${body.type} body`);
  switch (body.type) {
    case '':
    case 'none':
      return { body: body.query ? graphqlBody(body.query, body.variables) : { kind: 'none' } };
    case 'json':
    case 'xml':
    case 'text':
      return { body: textBody(data(looseText), body.type) };
    case 'sparql':
      return { body: textBody(data(looseText), ''), contentType: 'application/sparql-query' };
    case 'form-urlencoded':
      return { body: { kind: 'form', fields: readRows(data(rows), report) } };
    case 'multipart-form': {
      const parts = data(partsShape).flatMap(({ type, contentType, ...row }) => {
        const each = [row.value].flat().map((value) => ({ ...row, value }));
        return readRows(each, report).map((part) => ({ ...part, isFile: type === 'file', contentType }));
      });
      return { body: { kind: 'multipart', parts } };
    }
    case 'file': {
      const files = data(filesShape);
      if (files.some(({ selected }) => !selected))
        report.warn('Body files that were not selected were dropped.');
      const file = files.find(({ selected }) => selected);
      return file
        ? { body: { kind: 'file', path: file.filePath }, contentType: file.contentType }
        : { body: { kind: 'none' } };
    }
    default:
      report.warn(`A body of type "${shortened(body.type, 40)}" is not supported, and was dropped.`);
      return { body: { kind: 'none' } };
  }
}
