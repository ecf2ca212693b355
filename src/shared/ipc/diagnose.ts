import { z } from 'zod';
import type { DiagnoseSecrets, Diagnosis, SearchProgress } from '../diagnosis';
import { authSchema, requestScopeSchema } from '../request';
import { accepts } from './define';

const text = z.string().optional();

const input = z.object({
  request: z.string(),
  response: text,
  baseString: text,
  secrets: z.object({ consumerSecret: text, tokenSecret: text, accessorSecret: text, publicKey: text }),
  dialect: text,
});

export const diagnoseCalls = {
  /** Starting one cancels the one before. */
  'diagnose.run': accepts(z.object({ id: z.string(), input })).returns<Diagnosis>(),
  'diagnose.cancel': accepts(z.void()).returns(),
  /** What Diagnose needs of some credentials. Of an RSA key, that is only the public half. */
  'diagnose.credentials': accepts(
    z.object({ auth: authSchema, scope: requestScopeSchema.nullable() }),
  ).returns<{
    secrets: DiagnoseSecrets;
    dialect: string;
  }>(),
};

export interface DiagnoseEvents {
  'diagnose.progress': SearchProgress & { id: string };
}
