export const tokenCalls = {};

export type TokenEvents = Record<never, never>;
