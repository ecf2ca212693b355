import { randomUUID } from 'node:crypto';
import type { Pair } from '@shared/wire';
import type { Language } from './language';

/** Lets an expression stand inside a string until the string is itself made an expression. */
export class Expressions {
  /** The environment variables read so far. */
  readonly variables = new Set<string>();
  /** Whether any expression calls `encode`. */
  encodes = false;
  readonly #mark = `\uE000${randomUUID()}\uE000`;
  readonly #codes: string[] = [];

  constructor(readonly language: Language) {}

  standIn(code: string): string {
    return `${this.#mark}${this.#codes.push(code) - 1}${this.#mark}`;
  }

  /** Stands in for an environment variable. */
  variable(name: string, encoded = false): string {
    this.variables.add(name);
    this.encodes ||= encoded;
    const code = this.language.environment(name);
    return this.standIn(encoded ? `encode(${code})` : code);
  }

  text(text: string): string {
    const { concatenate, quote } = this.language;
    return concatenate(this.#parts(text, quote, (code) => code)) || quote('');
  }

  pairs(pairs: Pair[]): Pair[] {
    return pairs.map(([name, value]) => [this.text(name), this.text(value)]);
  }

  /** `latin1` has a character for each byte. */
  binary(latin1: string): string {
    const { concatenateBytes, fromBase64, quote, textToBytes } = this.language;
    return concatenateBytes(this.#parts(latin1, (bytes) => fromBase64(quote(btoa(bytes))), textToBytes));
  }

  #parts(text: string, literal: (piece: string) => string, computed: (code: string) => string): string[] {
    return text.split(this.#mark).flatMap((piece, index) => {
      if (index % 2) return computed(this.#codes[Number(piece)] ?? '');
      return piece ? literal(piece) : [];
    });
  }
}
