import { WorkbenchError } from '@shared/failure';
import type { z } from 'zod';
import { readText, unlessMissing, writeAtomically } from './disk';
import { takingTurns } from './turns';

export interface VersionedFile<Data> {
  /** Undefined when the file does not exist yet. */
  read(): Promise<Data | undefined>;
  write(data: Data): Promise<void>;
}

/**
 * One of the app's own JSON files, stored as `{ version, data }` and readable by its owner only.
 * A file that is damaged or from a newer release is reported and never overwritten.
 */
export function versionedFile<Data>(
  path: string,
  version: number,
  schema: z.ZodType<Data>,
): VersionedFile<Data> {
  let knownToBeOurs = false;

  const unreadable = (cause: string, hint: string) =>
    new WorkbenchError({ code: 'storage', message: `${path} ${cause}, so it was left untouched.`, hint });

  function parse(text: string): Data {
    const stored = parseEnvelope(text);
    if (typeof stored.version === 'number' && stored.version > version) {
      throw unreadable('was written by a newer release', 'Update OAuth Workbench.');
    }
    const parsed = schema.safeParse(stored.data);
    if (!parsed.success) throw unreadable('is damaged', 'Repair it, or move it away to start afresh.');
    return parsed.data;
  }

  async function read(): Promise<Data | undefined> {
    const text = await readText(path).catch(unlessMissing);
    const data = text === undefined ? undefined : parse(text);
    knownToBeOurs = true;
    return data;
  }

  const inTurn = takingTurns();

  function write(data: Data): Promise<void> {
    const content = `${JSON.stringify({ version, data })}\n`;
    return inTurn(async () => {
      if (!knownToBeOurs) await read();
      await writeAtomically(path, content, 0o600);
    });
  }

  return { read, write };
}

function parseEnvelope(text: string): { version?: unknown; data?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}
