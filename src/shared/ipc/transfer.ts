export const transferCalls = {};

export type TransferEvents = Record<never, never>;
