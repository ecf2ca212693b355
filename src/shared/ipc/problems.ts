export const problemCalls = {};

export type ProblemEvents = Record<never, never>;
