import type { Socket } from 'node:net';
import type { Timing } from '@shared/exchange';

type Mark = 'lookup' | 'connect' | 'secureConnect' | 'response';

/** Times the phases of one request. Each runs from the end of the one before, so they add up to the total. */
export class Stopwatch {
  private readonly start = performance.now();
  private readonly marks: Partial<Record<Mark, number>> = {};

  mark(name: Mark): void {
    this.marks[name] = performance.now();
  }

  /** A reused socket is past these events, and reports none of them. */
  watch(socket: Socket): void {
    if (!socket.connecting) return;
    for (const event of ['lookup', 'connect', 'secureConnect'] as const) {
      socket.once(event, () => this.mark(event));
    }
  }

  read(): Timing {
    const end = performance.now();
    let previous = this.start;
    const until = (time: number) => {
      const elapsed = Math.max(0, time - previous);
      previous += elapsed;
      return elapsed;
    };
    const phase = (time: number | undefined) => (time === undefined ? null : until(time));
    return {
      dns: phase(this.marks.lookup),
      connect: phase(this.marks.connect),
      tls: phase(this.marks.secureConnect),
      wait: until(this.marks.response ?? end),
      download: until(end),
      total: end - this.start,
    };
  }
}
