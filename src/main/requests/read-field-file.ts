import { invalidInput, WorkbenchError } from '@shared/failure';
import type { ReadFile } from './context';

/** Reads the file that a field names, and blames that field if it cannot. */
export async function readFieldFile(readFile: ReadFile, path: string, field: string): Promise<Uint8Array> {
  if (!path) throw invalidInput('Choose a file.', { field });
  try {
    return await readFile(path);
  } catch (error) {
    throw error instanceof WorkbenchError ? new WorkbenchError({ field, ...error.failure }) : error;
  }
}
