export const historyCalls = {};

export type HistoryEvents = Record<never, never>;
