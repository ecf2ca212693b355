// Every scalar arrives as text, so that an unquoted 1.0 or 007 keeps its spelling. These say what it means.
import { oauth1AuthSchema } from '@shared/request';
import { z } from 'zod';

export const FORMAT_VERSION = 1;

const text = z.string().default('');
const flag = z.stringbool({ error: 'must be true or false' }).meta({ type: 'boolean' });
const integer = z
  .string()
  .regex(/^-?\d{1,15}$/, 'must be a whole number')
  .transform(Number)
  .meta({ type: 'integer' });
const between = (minimum: number, maximum: number) =>
  integer
    .refine((value) => value >= minimum && value <= maximum, `must be from ${minimum} to ${maximum}`)
    .meta({ type: 'integer', minimum, maximum });
const listOf = <Item extends z.ZodType>(item: Item) => z.array(item).default([]);

const row = z.object({ name: text, value: text, enabled: flag.default(true) });

const auth = z
  .discriminatedUnion('kind', [
    oauth1AuthSchema.partial().extend({
      kind: z.literal('oauth1'),
      extraParams: listOf(row),
      sendEmptyToken: flag.optional(),
      errorInBody: flag.optional(),
    }),
    z.object({ kind: z.literal('basic'), username: text, password: text }),
    z.object({ kind: z.literal('bearer'), bearerToken: text }),
    z.object({ kind: z.literal('inherit') }),
    z.object({ kind: z.literal('none') }),
  ])
  .meta({ id: 'auth', description: 'Credentials. When absent they are inherited from the folders above.' });

const body = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('none') }),
  z.object({ kind: z.literal('form'), fields: listOf(row) }),
  z.object({ kind: z.enum(['json', 'xml', 'text']), text }),
  z.object({
    kind: z.literal('multipart'),
    parts: listOf(row.extend({ isFile: flag.default(false), contentType: text })),
  }),
  z.object({ kind: z.literal('file'), path: text }),
]);

const variable = row
  .extend({
    secret: flag.default(false).describe('Keeps the value out of this file.'),
    key: text.describe("A secret's name in .env and the process environment. By default, its own name."),
  })
  .meta({ id: 'variable' });

const header = {
  format: between(1, FORMAT_VERSION).optional(),
  name: text.describe('The name shown. By default, the name of the file or folder.'),
};

export const requestFileSchema = z
  .object({
    ...header,
    description: text,
    method: z.string().default('GET'),
    url: z.string(),
    disabledParams: listOf(
      z.object({ position: integer.default(0), name: text, value: text, bare: flag.optional() }),
    ),
    headers: listOf(row),
    body: body.optional(),
    auth: auth.optional(),
    settings: z
      .object({
        timeoutMs: between(0, Number.MAX_SAFE_INTEGER),
        followRedirects: flag,
        trustRedirects: flag,
        verifyTls: flag,
        expectedStatus: integer,
      })
      .partial()
      .optional(),
  })
  .meta({ id: 'request', description: 'A *.request.yaml file.' });

export const groupFileSchema = z
  .object({
    ...header,
    description: text,
    auth: auth.optional(),
    variables: listOf(variable),
    order: listOf(z.string()).describe('File and folder names. Any not listed follow, sorted by name.'),
  })
  .meta({ id: 'group', description: 'A collection.yaml or folder.yaml file.' });

export const environmentFileSchema = z
  .object({ ...header, variables: listOf(variable) })
  .meta({ id: 'environment', description: 'An environments/*.environment.yaml file.' });
