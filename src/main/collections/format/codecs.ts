import type { CollectionRequest, Environment, GroupSettings, Variable } from '@shared/collection';
import type { Auth, Body } from '@shared/request';
import { DEFAULT_SETTINGS, newOAuth1Auth } from '@shared/request-defaults';
import type { z } from 'zod';
import { environmentFileSchema, FORMAT_VERSION, groupFileSchema, requestFileSchema } from './schema';

export type RequestFile = Omit<CollectionRequest, 'kind'>;
export type GroupFile = GroupSettings & { order: string[] };

/** Turns one kind of file into its model and back. Defaults are left out, so that diffs stay small. */
export interface Codec<Model> {
  decode(data: unknown): z.ZodSafeParseResult<Model>;
  encode(model: Model): object;
}

function codec<Schema extends z.ZodType, Model>(
  schema: Schema,
  fromFile: (file: z.output<Schema>) => Model,
  toFile: (model: Model) => object,
): Codec<Model> {
  const reader = schema.transform(fromFile);
  return {
    decode: (data) => reader.safeParse(data),
    encode: (model) => ({ format: FORMAT_VERSION, ...toFile(model) }),
  };
}

function withoutDefaults(fields: object, defaults: Record<string, unknown> = {}): object {
  const isEmpty = (value: unknown) =>
    value === undefined || (typeof value === 'object' && value !== null && Object.keys(value).length === 0);
  return Object.fromEntries(
    Object.entries(fields).filter(([key, value]) => value !== defaults[key] && !isEmpty(value)),
  );
}

const ROW_DEFAULTS = { enabled: true, isFile: false, contentType: '', secret: false, key: '' };

const encodeRows = (rows: { name: string; value: string }[]) =>
  rows.map(({ name, value, ...rest }) => withoutDefaults({ name, value, ...rest }, ROW_DEFAULTS));

const encodeVariables = (variables: Variable[]) =>
  variables.map(({ name, value, secret, key, enabled }) =>
    withoutDefaults(
      { name, value: secret && !value ? undefined : value, secret, key, enabled },
      ROW_DEFAULTS,
    ),
  );

const decodeVariables = (variables: Required<Variable>[]): Variable[] =>
  variables.map(({ key, ...variable }) => (key ? { ...variable, key } : variable));

function encodeAuth(auth: Auth): object | undefined {
  if (auth.kind === 'inherit') return undefined;
  if (auth.kind !== 'oauth1') return auth;
  const { kind, ...defaults } = newOAuth1Auth();
  return withoutDefaults({ ...newOAuth1Auth(auth), extraParams: encodeRows(auth.extraParams) }, defaults);
}

function decodeAuth(auth: z.output<typeof groupFileSchema>['auth'] = { kind: 'inherit' }): Auth {
  return auth.kind === 'oauth1' ? newOAuth1Auth(auth) : auth;
}

function encodeBody(body: Body): object | undefined {
  if (body.kind === 'form') return { kind: body.kind, fields: encodeRows(body.fields) };
  if (body.kind === 'multipart') return { kind: body.kind, parts: encodeRows(body.parts) };
  return body.kind === 'none' ? undefined : body;
}

export const requestCodec = codec(
  requestFileSchema,
  ({ name, description, method, url, disabledParams, headers, body, auth, settings }): RequestFile => ({
    name,
    description,
    request: {
      method,
      url,
      disabledParams,
      headers,
      body: body ?? { kind: 'none' },
      auth: decodeAuth(auth),
      settings: { ...DEFAULT_SETTINGS, ...settings },
    },
  }),
  ({ name, description, request }) =>
    withoutDefaults({
      name,
      description: description || undefined,
      method: request.method,
      url: request.url,
      disabledParams: request.disabledParams,
      headers: encodeRows(request.headers),
      body: encodeBody(request.body),
      auth: encodeAuth(request.auth),
      settings: withoutDefaults(request.settings, DEFAULT_SETTINGS),
    }),
);

export const groupCodec = codec(
  groupFileSchema,
  ({ name, description, auth, variables, order }): GroupFile => ({
    name,
    description,
    auth: decodeAuth(auth),
    variables: decodeVariables(variables),
    order,
  }),
  ({ name, description, auth, variables, order }) =>
    withoutDefaults({
      name,
      description: description || undefined,
      auth: encodeAuth(auth),
      variables: encodeVariables(variables),
      order,
    }),
);

export const environmentCodec = codec(
  environmentFileSchema,
  ({ name, variables }): Environment => ({ name, variables: decodeVariables(variables) }),
  ({ name, variables }) => withoutDefaults({ name, variables: encodeVariables(variables) }),
);
