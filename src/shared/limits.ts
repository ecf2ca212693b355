const MIB = 1024 * 1024;

/** Bounds well above real use. Past one, the work is refused with a `limit-exceeded` failure. */
export const LIMITS = {
  /** A response body, both as received and once unpacked. */
  responseBytes: 256 * MIB,
  /** How much of a response body the window shows; the rest can be saved. */
  responsePreviewBytes: 2 * MIB,
  requestBodyBytes: 256 * MIB,
  importBytes: 64 * MIB,
  pasteBytes: 8 * MIB,
  /** Folders in a collection, and levels in an imported document. */
  nesting: 64,
  parameters: 10_000,
  redirects: 20,
  historyEntries: 1000,
} as const;

/** A limit in bytes, as a message states it. */
export const inMiB = (bytes: number) => `${bytes / MIB} MiB`;
