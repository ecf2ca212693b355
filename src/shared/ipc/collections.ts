export const collectionCalls = {};

export type CollectionEvents = Record<never, never>;
