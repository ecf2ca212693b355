export const sandboxCalls = {};

export type SandboxEvents = Record<never, never>;
