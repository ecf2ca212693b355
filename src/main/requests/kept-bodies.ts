import { extname } from 'node:path';
import { WorkbenchError } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { mediaType } from '@shared/wire';
import type { SendResult } from './context';

interface KeptBody {
  /** The file name to suggest. */
  name: string;
  bytes: Uint8Array;
}

const MAX_BODIES = 100;

/** The window gets only the start of a body. The whole of the latest ones waits here, in case it is saved. */
export class KeptBodies {
  private readonly bodies = new Map<string, KeptBody>();

  constructor(private readonly maxBytes: number = LIMITS.responseBytes) {}

  keep({ exchange, response }: SendResult): void {
    const url = exchange.hops.at(-1)?.request.url;
    if (!response || !url) return;
    this.bodies.set(exchange.id, { name: fileName(url, mediaType(response.headers)), bytes: response.bytes });
    let total = 0;
    for (const [age, [id, { bytes }]] of [...this.bodies].reverse().entries()) {
      total += bytes.length;
      if (total > this.maxBytes || age >= MAX_BODIES) this.bodies.delete(id);
    }
  }

  get(exchangeId: string): KeptBody {
    const body = this.bodies.get(exchangeId);
    if (body) return body;
    throw new WorkbenchError({
      code: 'not-found',
      message: 'This response’s body is no longer in memory.',
      hint: 'Send the request again to save it.',
    });
  }
}

function fileName(url: string, type: string): string {
  const name =
    new URL(url).pathname
      .split('/')
      .at(-1)
      ?.replace(/[^\w.-]+/g, '-') || 'response';
  const extension = /\b(json|xml|html|csv|pdf|png|jpeg|gif|zip)$/.exec(type)?.[1];
  return extension && !extname(name) ? `${name}.${extension}` : name;
}
