import { createHash } from 'node:crypto';

const CAPACITY = 200_000;

/** Remembers nonces as fixed-size hashes, so that memory is bounded whatever clients send. */
export class NonceMemory {
  private readonly expiries = new Map<string, number>();
  private sweptAt = 0;

  constructor(private readonly capacity = CAPACITY) {}

  /** A full memory takes no more: forgetting a nonce early would let a replay through. */
  remember(identity: string[], now: number, keepSeconds: number): 'new' | 'used' | 'full' {
    this.sweep(now);
    const hash = createHash('sha256').update(JSON.stringify(identity)).digest('base64');
    if (this.expiries.has(hash)) return 'used';
    if (this.expiries.size >= this.capacity) return 'full';
    this.expiries.set(hash, now + keepSeconds);
    return 'new';
  }

  private sweep(now: number): void {
    if (now === this.sweptAt) return;
    this.sweptAt = now;
    for (const [hash, expiry] of this.expiries) if (expiry < now) this.expiries.delete(hash);
  }
}
