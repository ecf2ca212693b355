import { type Failure, invalidInput, isNetworkFailure, toFailure } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import { CommanderError } from 'commander';
import { diskError, errorCode, readBytes, readStream } from '../files/disk';
import { decodeText } from '../files/text';

const EXIT = { success: 0, negativeResult: 1, badInput: 2, networkFailure: 3 } as const;

const labelOf = (file: string) => (file === '-' ? 'standard input' : file);

let stdinIsTaken = false;

/** Reads FILE, or standard input for `-`. */
export async function readInputBytes(file: string, maxBytes: number = LIMITS.importBytes): Promise<Buffer> {
  if (file !== '-') return readBytes(file, maxBytes);
  if (stdinIsTaken) {
    throw invalidInput('Standard input can be read only once.', { hint: 'Give the other input as a file.' });
  }
  stdinIsTaken = true;
  return readStream(process.stdin, labelOf(file), maxBytes).catch((error: unknown) => {
    throw diskError('read', labelOf(file), error);
  });
}

export async function readInput(file: string, maxBytes?: number): Promise<string> {
  return decodeText(await readInputBytes(file, maxBytes), labelOf(file));
}

const hexOf = (character: string) => character.charCodeAt(0).toString(16).padStart(2, '0');

export function print(text = ''): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  // JSON allows DEL and the C1 controls unescaped, but a terminal would obey them.
  print(JSON.stringify(value, null, 2).replace(/[\u007f-\u009f]/g, (control) => `\\u00${hexOf(control)}`));
}

/** Keeps a server's or a file's text from steering the terminal: control characters are shown as escapes. */
export function printable(text: string): string {
  return text.replace(/\r(?!\n)|[^\P{Cc}\t\r\n]/gu, (control) => `\\x${hexOf(control)}`);
}

/** The command worked, and its answer is no: a rejected request, an invalid signature, a failed run. */
export function markNegativeResult(): void {
  process.exitCode = EXIT.negativeResult;
}

/** Prints a failure on standard error and sets its exit code. Throwing a `WorkbenchError` does the same. */
export function reportFailure(failure: Failure): void {
  process.stderr.write(`error: ${printable([failure.message, failure.hint].filter(Boolean).join(' '))}\n`);
  process.exitCode = isNetworkFailure(failure) ? EXIT.networkFailure : EXIT.badInput;
}

export function reportError(error: unknown): void {
  // Commander has already printed its message, or the help that was asked for.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  else reportFailure(toFailure(error));
}

/** `| head` closes the pipe early, which is not a fault. */
export function tolerateClosedOutput(): void {
  process.stdout.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') reportFailure(diskError('write to', 'standard output', error).failure);
    process.exit();
  });
}
