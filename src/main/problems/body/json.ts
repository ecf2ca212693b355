import { LIMITS } from '@shared/limits';
import { visit } from 'jsonc-parser';
import { type Escapes, MOST_PASSAGES, type Passage, passageAt } from './passage';

const ESCAPES: Escapes = {
  pattern: /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g,
  decode: (sequence) => JSON.parse(`"${sequence}"`),
};

class ReadEnough extends Error {}

/** Every scalar of a JSON text, as far as it is well formed and within the limits. */
export function readJsonPassages(body: string): Passage[] {
  const passages: Passage[] = [];
  let depth = 0;
  const enter = () => {
    if (++depth > LIMITS.nesting) throw new ReadEnough();
  };
  const leave = () => {
    depth--;
  };
  try {
    visit(body, {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onLiteralValue(value, offset, length, _line, _column, pathOf) {
        if (passages.length === MOST_PASSAGES) throw new ReadEnough();
        if (value === null) return;
        const quote = typeof value === 'string' ? 1 : 0;
        const raw = body.slice(offset + quote, offset + length - quote);
        const path = pathOf().map((key) => String(key).slice(0, 64).toLowerCase());
        passages.push(passageAt(offset + quote, raw, path, ESCAPES));
      },
    });
  } catch (error) {
    if (!(error instanceof ReadEnough)) throw error;
  }
  return passages;
}
