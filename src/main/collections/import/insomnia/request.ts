import type { Auth, Body, RequestDraft } from '@shared/request';
import { newRequest } from '@shared/request-defaults';
import { FORM_CONTENT_TYPE } from '@shared/wire';
import { z } from 'zod';
import { commonOAuth1Fields, droppedAuth, importOAuth1 } from '../auth';
import type { Report } from '../report';
import {
  encodeAroundVariables,
  type Inherited,
  isHeader,
  readRows,
  textBody,
  withContentType,
  withInheritedHeaders,
  withPathValues,
  withQuery,
  withScheme,
} from '../request-parts';
import { looseFlag, looseList, looseObject, looseText, rowFields, rows } from '../shapes';
import { readSettings, settingFields } from './settings';

const authShape = looseObject({
  ...commonOAuth1Fields,
  type: looseText,
  disabled: looseFlag,
  tokenKey: looseText,
  tokenSecret: looseText,
  privateKey: looseText,
  callback: looseText,
  includeBodyHash: looseFlag,
  username: looseText,
  password: looseText,
  token: looseText,
  prefix: looseText,
});

const bodyShape = looseObject({
  mimeType: looseText,
  text: looseText,
  fileName: looseText,
  params: looseList(z.object({ ...rowFields, type: looseText, fileName: looseText })),
});

export const requestShape = z.object({
  url: looseText,
  method: looseText,
  parameters: rows,
  pathParameters: rows,
  headers: rows,
  body: bodyShape,
  authentication: authShape,
  ...settingFields,
});

export function readAuth(auth: z.output<typeof authShape>, report: Report): Auth {
  const { type, disabled, tokenKey, includeBodyHash, username, password, token, prefix, ...fields } = auth;
  if (type && disabled)
    report.warn('Disabled authentication was dropped. As in Insomnia, the folder’s applies.');
  switch (disabled ? '' : type) {
    case '':
    case 'inherit':
      return { kind: 'inherit' };
    case 'none':
      return { kind: 'none' };
    case 'basic':
      return { kind: 'basic', username, password };
    case 'bearer':
      if (!/^(?:bearer)?$/i.test(prefix))
        report.warn('A token’s own prefix was dropped: it is sent as "Bearer".');
      return { kind: 'bearer', bearerToken: token };
    case 'oauth1':
      if (includeBodyHash) {
        report.warn(
          'Insomnia’s "Hash body" was dropped: it signs form fields, and is not the standard oauth_body_hash.',
        );
      }
      return importOAuth1({ ...fields, token: tokenKey, version: fields.version || '1.0' }, report);
    default:
      return droppedAuth(type, report);
  }
}

export function readRequest(
  request: z.output<typeof requestShape>,
  inherited: Inherited,
  report: Report,
): RequestDraft {
  const headers = withInheritedHeaders(inherited.headers, readRows(request.headers, report), report);
  let auth = readAuth(request.authentication, report);
  if (
    headers.some(isHeader('authorization')) &&
    (auth.kind === 'inherit' ? inherited.auth : auth).kind !== 'none'
  ) {
    report.warn(
      'A hand-written Authorization header wins in Insomnia, so the request’s authentication is off.',
    );
    auth = { kind: 'none' };
  }
  const query = readRows(request.parameters, report).map((row) => ({
    ...row,
    name: encodeAroundVariables(row.name),
    value: encodeAroundVariables(row.value),
  }));
  const pathValues = readRows(request.pathParameters, report).map((row) => ({
    ...row,
    value: encodeAroundVariables(row.value),
  }));
  const body = readBody(request.body, report);
  const type = request.body.mimeType;
  const target = withQuery(withPathValues(withScheme(request.url.trim()), pathValues, report), query);
  return newRequest({
    method: request.method.toUpperCase() || 'GET',
    ...target,
    headers: body.kind === 'text' || body.kind === 'file' ? withContentType(headers, type) : headers,
    body,
    auth,
    settings: readSettings({ ...request, url: target.url }, report),
  });
}

function readBody({ mimeType, text, fileName, params }: z.output<typeof bodyShape>, report: Report): Body {
  if (mimeType === FORM_CONTENT_TYPE && !(text && params.length === 0)) {
    return { kind: 'form', fields: readRows(params, report) };
  }
  if (mimeType === 'multipart/form-data' && params.length > 0) {
    const parts = params.flatMap((param) => {
      const isFile = param.type === 'file';
      const row = { ...param, value: isFile ? param.fileName : param.value };
      return readRows([row], report).map((part) => ({ ...part, isFile, contentType: '' }));
    });
    return { kind: 'multipart', parts };
  }
  if (fileName) return { kind: 'file', path: fileName };
  return textBody(text, mimeType === 'application/graphql' ? 'json' : mimeType);
}
