import { z } from 'zod';
import { environmentFileSchema, FORMAT_VERSION, groupFileSchema, requestFileSchema } from '../format/schema';

/** The schema that editors check hand-written files against. */
export function collectionJsonSchema() {
  const anyFile = z.union([requestFileSchema, groupFileSchema, environmentFileSchema]);
  const { anyOf, ...schema } = z.toJSONSchema(anyFile, {
    io: 'input',
    target: 'draft-7',
    override({ jsonSchema }) {
      if (jsonSchema.type === 'integer') delete jsonSchema.pattern;
      // An editor takes an unquoted 1.0 for a number, where we read text.
      if (jsonSchema.type === 'string' && !jsonSchema.enum && !jsonSchema.const) {
        Object.assign(jsonSchema, { type: ['string', 'number', 'boolean', 'null'] });
      }
    },
  });
  const isRequest = { type: 'object', anyOf: ['url', 'method'].map((key) => ({ required: [key] })) };
  const [request, group] = anyOf ?? [];
  // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword.
  const choice = { if: isRequest, then: request, else: group };
  return { title: `OAuth Workbench collection file, format ${FORMAT_VERSION}`, ...choice, ...schema };
}
