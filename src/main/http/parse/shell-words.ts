// Splits pasted shell text into words. Nothing is expanded or run: `$NAME` and `$(…)` stay text.
import { invalidInput } from '@shared/failure';
import { bytesToText } from '../../oauth/percent';

interface Script {
  commands: string[][];
  notes: string[];
}

const UNEXPANDED = 'Shell variables and substitutions were kept as text; nothing was expanded or run.';
const BARE_AMPERSAND = 'An & outside quotes was kept as text, but a shell would end the command there.';
const EXPANSION = /\$[A-Za-z_({]|`/;

export function splitScript(text: string): Script {
  const cmdMark = text.search(/\^(?:["%&]|[ \t]*\r?\n)/);
  const posixMark = text.search(/\s\$?'|\\\r?\n/);
  const isCmd = cmdMark >= 0 && (posixMark < 0 || cmdMark < posixMark);
  return isCmd ? splitCmd(text) : splitPosix(text);
}

function scriptBuilder() {
  const commands: string[][] = [[]];
  const notes = new Set<string>();
  let word: string | null = null;
  const endWord = () => {
    if (word !== null) commands.at(-1)?.push(word);
    word = null;
  };
  return {
    notes,
    endWord,
    inWord: () => word !== null,
    add(text: string) {
      word = (word ?? '') + text;
    },
    endCommand() {
      endWord();
      if (commands.at(-1)?.length) commands.push([]);
    },
    finish(): Script {
      endWord();
      return { commands: commands.filter((words) => words.length > 0), notes: [...notes] };
    },
  };
}

function unclosedQuote(quote: string) {
  return invalidInput(`A ${quote} quote in the command is never closed.`, {
    hint: 'Check that the whole command was copied.',
  });
}

// The backtick is PowerShell's line continuation. A backslash before a space is one whose line break was lost.
const POSIX_TOKEN =
  /(?<join>\\\r?\n)|(?<space>[^\S\n]+|[\\`][ \t]*\r?\n|\\[ \t]+(?=-))|(?<end>\n|\d?>&?|[;|]|&(?![^\s&]))|(?<quote>\$?['"])|\\(?<escaped>.)|[^\s\\'"$;|&>`]+|./sy;

function splitPosix(text: string): Script {
  const script = scriptBuilder();
  for (let offset = 0; offset < text.length; ) {
    if (text[offset] === '#' && !script.inWord()) {
      offset = text.indexOf('\n', offset);
      if (offset < 0) break;
    }
    POSIX_TOKEN.lastIndex = offset;
    const match = POSIX_TOKEN.exec(text);
    if (!match) break;
    const { join, space, end, quote, escaped } = match.groups ?? {};
    offset += match[0].length;
    if (quote) {
      const close = closingQuote(text, offset, quote);
      const quoted = text.slice(offset, close);
      if (quote.endsWith('"') && EXPANSION.test(quoted.replace(/\\./gs, ''))) script.notes.add(UNEXPANDED);
      script.add(unquote(quoted, quote));
      offset = close + 1;
    } else if (space) script.endWord();
    else if (end) script.endCommand();
    else if (escaped) script.add(escaped);
    else if (!join) {
      if (match[0] === '&') script.notes.add(BARE_AMPERSAND);
      if (EXPANSION.test(match[0] + text.charAt(offset))) script.notes.add(UNEXPANDED);
      script.add(match[0]);
    }
  }
  return script.finish();
}

function closingQuote(text: string, start: number, opening: string): number {
  const quote = opening.slice(-1);
  for (let offset = start; offset < text.length; offset++) {
    if (text[offset] === quote) return offset;
    if (text[offset] === '\\' && opening !== "'") offset++;
  }
  throw unclosedQuote(quote);
}

function unquote(quoted: string, opening: string): string {
  if (opening === "'") return quoted;
  if (opening === "$'") return unescapeAnsiC(quoted);
  return quoted.replace(/\\(?:\r?\n|([$`"\\]))/g, '$1');
}

const ANSI_C_PIECE = /\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|(u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8})|(.))|[^\\]+/gs;
const CONTROLS: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** `$'…'` spells bytes as well as characters, and a character may span several escapes. */
function unescapeAnsiC(quoted: string): string {
  let text = '';
  let bytes: number[] = [];
  const takeBytes = () => {
    if (bytes.length > 0) text += bytesToText(Uint8Array.from(bytes));
    bytes = [];
  };
  for (const [piece, hex, octal, unicode, other] of quoted.matchAll(ANSI_C_PIECE)) {
    const digits = hex ?? octal;
    if (digits) {
      bytes.push(Number.parseInt(digits, hex ? 16 : 8));
      continue;
    }
    takeBytes();
    if (unicode) text += String.fromCodePoint(Math.min(Number.parseInt(unicode.slice(1), 16), 0x10ffff));
    else if (other && `\\'"?`.includes(other)) text += other;
    else text += CONTROLS[other ?? ''] ?? piece;
  }
  takeBytes();
  return text;
}

/** On Windows, cmd.exe first removes its carets, and then the program splits what is left. */
function splitCmd(text: string): Script {
  // Browsers put carets inside quotes too, and double every backslash.
  const fromBrowser = /\^"|\^%\^/.test(text);
  const script = scriptBuilder();
  for (const line of cmdLines(text, fromBrowser)) {
    let quoted = false;
    for (const [piece] of line.matchAll(/\\+"?|""?|\s+|[^\\"\s]+/g)) {
      if (piece.startsWith('\\')) {
        const beforeQuote = piece.endsWith('"');
        const count = piece.length - Number(beforeQuote);
        if (!beforeQuote) script.add(fromBrowser ? '\\'.repeat(Math.ceil(count / 2)) : piece);
        else script.add('\\'.repeat(count >> 1) + (count % 2 ? '"' : ''));
        if (beforeQuote && count % 2 === 0) quoted = !quoted;
      } else if (piece.startsWith('"')) {
        script.add(piece === '""' && quoted ? '"' : '');
        if (piece === '"') quoted = !quoted;
      } else if (quoted || piece.trim()) script.add(piece);
      else script.endWord();
    }
    if (quoted) throw unclosedQuote('"');
    script.endCommand();
  }
  return script.finish();
}

function cmdLines(text: string, caretsInQuotes: boolean): string[] {
  const lines: string[] = [];
  let line = '';
  let quoted = false;
  for (const [piece, newline, escaped] of text.matchAll(/\^\r?\n(\r?\n)?|\^(.)|["&|\n]|[^^"&|\n]+/gs)) {
    const isEscape = piece.startsWith('^') && (caretsInQuotes || !quoted);
    if (isEscape) line += escaped ?? (newline ? '\n' : '');
    else if (piece === '\n' || (!quoted && (piece === '&' || piece === '|'))) {
      lines.push(line);
      line = '';
      quoted = false;
    } else {
      line += piece;
      if (piece === '"') quoted = !quoted;
    }
  }
  return [...lines, line];
}
