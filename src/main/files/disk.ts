import { createReadStream } from 'node:fs';
import { mkdir, readFile, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { limitExceeded, toFailure, WorkbenchError } from '@shared/failure';
import { inMiB, LIMITS } from '@shared/limits';
import writeFileAtomic from 'write-file-atomic';
import { decodeText } from './text';

const CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'something else has that name',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ENAMETOOLONG: 'its name is too long',
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Puts a file system error in plain words. `action` is a verb: "read", "save". */
export function diskError(action: string, path: string, error: unknown): WorkbenchError {
  if (error instanceof WorkbenchError) return error;
  const code = errorCode(error) ?? '';
  const cause = CAUSES[code] ?? (error instanceof Error ? error.message : String(error));
  return new WorkbenchError(
    { code: code === 'ENOENT' ? 'not-found' : 'storage', message: `Cannot ${action} ${path}: ${cause}.` },
    { cause: error },
  );
}

export async function readBytes(path: string, maxBytes: number = LIMITS.importBytes): Promise<Buffer> {
  try {
    const stats = await stat(path);
    if (stats.size > maxBytes) throw tooLarge(path, maxBytes);
    return await (stats.isFile() ? readFile(path) : readStream(createReadStream(path), path, maxBytes));
  } catch (error) {
    throw diskError('read', path, error);
  }
}

/** Counts as it reads, because a pipe or a device has no size to ask for. */
export async function readStream(
  stream: AsyncIterable<Buffer>,
  label: string,
  maxBytes: number,
): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(label, maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function tooLarge(label: string, maxBytes: number): WorkbenchError {
  return limitExceeded(`Cannot read ${label}: it is larger than the limit of ${inMiB(maxBytes)}.`);
}

export async function readText(path: string, maxBytes?: number): Promise<string> {
  return decodeText(await readBytes(path, maxBytes), path);
}

/** For `catch`: a file that does not exist reads as undefined. */
export function unlessMissing(error: unknown): undefined {
  if (toFailure(error).code !== 'not-found') throw error;
}

/** Leaves either the old content or the new, whenever the process dies. Makes the folder if needed. */
export async function writeAtomically(path: string, content: string | Buffer, mode?: number): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFileAtomic(path, content, { mode });
  } catch (error) {
    throw diskError('save', path, error);
  }
}
