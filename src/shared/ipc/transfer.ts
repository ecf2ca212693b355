import { z } from 'zod';
import { requestDraftSchema, requestScopeSchema } from '../request';
import {
  COPY_FORMATS,
  type CopiedRequest,
  type ImportSummary,
  type PastedRequest,
  type Remark,
} from '../transfer';
import { accepts } from './define';

const inputs = z.array(
  z.union([z.object({ path: z.string() }), z.object({ text: z.string(), label: z.string() })]),
);
const exportOptions = z.object({ dir: z.string(), withSecrets: z.boolean() });

export const transferCalls = {
  /** Resolves to the chosen paths: none when the user cancels. */
  'import.pick': accepts(z.enum(['files', 'folder'])).returns<string[]>(),
  /** Says what an import would bring, and writes nothing. */
  'import.preview': accepts(inputs).returns<ImportSummary>(),
  /** Makes a collection in the default folder, and resolves to its `dir`. */
  'import.collection': accepts(z.object({ inputs, name: z.string() })).returns<string>(),
  /** Adds the environments among the inputs to an open collection. */
  'import.environments': accepts(z.object({ inputs, dir: z.string() })).returns(),
  'import.request': accepts(z.string()).returns<PastedRequest>(),
  'export.request': accepts(
    z.object({
      request: requestDraftSchema,
      scope: requestScopeSchema.nullable(),
      format: z.enum(COPY_FORMATS),
      withSecrets: z.boolean(),
    }),
  ).returns<CopiedRequest>(),
  /** Says what Postman will do differently, and writes nothing. */
  'export.preview': accepts(exportOptions).returns<{ environments: number; remarks: Remark[] }>(),
  /** Asks where to save. Resolves to the files written: none when the user cancels. */
  'export.postman': accepts(exportOptions).returns<string[]>(),
};
