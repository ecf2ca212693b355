export interface Stamp {
  nonce: string;
  now: number;
}

/** What a preview signs with in place of a real send's nonce and time. */
export const newStamp = (): Stamp => ({
  nonce: crypto.randomUUID().replaceAll('-', '').slice(0, 30),
  now: Date.now(),
});
