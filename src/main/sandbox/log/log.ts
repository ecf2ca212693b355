import { WorkbenchError } from '@shared/failure';
import type { LogCapture, LogDetail, LogLine } from '@shared/sandbox/log';
import type { Visit } from '../server';
import { capture, describe, summarize } from './describe';

export const MAX_LOG_LINES = 500;
const MAX_LOG_BYTES = 32 * 1024 * 1024;

interface Entry {
  line: LogLine;
  visit: Visit;
}

/** The latest requests, in memory only. */
export class SandboxLog {
  private entries: Entry[] = [];
  private lastId = 0;

  constructor(private readonly onChange: () => void) {}

  add(visit: Visit): void {
    const newest = { line: { id: ++this.lastId, ...summarize(visit) }, visit };
    let bytes = 0;
    const older = this.entries.slice(0, MAX_LOG_LINES - 1).filter((entry) => {
      bytes += sizeOf(entry.visit);
      return bytes <= MAX_LOG_BYTES;
    });
    this.entries = [newest, ...older];
    this.onChange();
  }

  clear(): void {
    this.entries = [];
    this.onChange();
  }

  lines(): LogLine[] {
    return this.entries.map(({ line }) => line);
  }

  detail(id: number): LogDetail {
    return describe(this.find(id));
  }

  capture(id: number): LogCapture {
    return capture(this.find(id));
  }

  private find(id: number): Visit {
    const entry = this.entries.find(({ line }) => line.id === id);
    if (entry) return entry.visit;
    throw new WorkbenchError({ code: 'not-found', message: 'This request is no longer in the log.' });
  }
}

/** Roughly what a decoded parameter costs besides its text. */
const PARAMETER_BYTES = 200;

function sizeOf({ request, reply, parameters }: Visit): number {
  const requestBytes = request ? request.url.length + request.body.length : 0;
  return requestBytes + reply.body.length + parameters.length * PARAMETER_BYTES;
}
