import { z } from 'zod';
import { requestDraftSchema } from './request';

const storedTabSchema = z.object({
  id: z.string(),
  name: z.string(),
  request: requestDraftSchema,
  saved: requestDraftSchema,
  location: z.object({ collection: z.string(), folder: z.string(), file: z.string().nullable() }).nullable(),
});
export type StoredTab = z.infer<typeof storedTabSchema>;

/** The open tabs, with their unsaved edits. */
export const sessionSchema = z.object({ tabs: z.array(storedTabSchema), activeId: z.string().nullable() });
export type Session = z.infer<typeof sessionSchema>;

/** A tab that has not changed since it was last given is named by its id alone. */
export const sessionUpdateSchema = sessionSchema.extend({
  tabs: z.array(z.union([z.string(), storedTabSchema])),
});
export type SessionUpdate = z.infer<typeof sessionUpdateSchema>;
