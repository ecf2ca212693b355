import { z } from 'zod';
import { LIMITS } from './limits';
import { DEFAULT_NETWORK_SETTINGS, networkSettingsSchema } from './network';

export const settingsSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  history: z.object({ enabled: z.boolean(), limit: z.int().min(1).max(LIMITS.historyEntries) }),
  network: networkSettingsSchema,
});
export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_APP_SETTINGS: Settings = {
  theme: 'system',
  history: { enabled: true, limit: LIMITS.historyEntries },
  network: DEFAULT_NETWORK_SETTINGS,
};
