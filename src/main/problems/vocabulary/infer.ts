import type { Problem, ReportField } from '@shared/problem';
import { shortened } from '@shared/words';
import type { BodyDocument } from '../body/document';
import { keyOf, type Passage } from '../body/passage';
import { MOST_FIELDS } from '../report/parameters';
import { VOCABULARIES, type Vocabulary } from './providers';

export interface Finding {
  problem: Problem;
  /** The server's clock in epoch seconds, when its message gives it away. */
  serverTime?: number;
}

// Python 3 prints the bytes as b'...'. The scheme rules out PLAINTEXT, for which the "base string" is the key.
const ECHO =
  /(?:Expected|Acceptable) signature base string: (?:b'([A-Z]+&http[^\s']*)|([A-Z]+&http[^\s"<]*))/d;
const PARAGRAPH_BREAK = /\n\r?\n/;
const LONGEST_MESSAGE = 500;
const MESSAGE_KEY = /^(?:message|description|detail|info|faultstring)$/;

/** Maps a provider's own wording onto the nearest value of `oauth_problem`. */
export function inferFromBody(document: BodyDocument, status: number | null): Finding | null {
  // With no status to go by, a page is still only a page, but data or a line of text was pasted for a reason.
  const pasted = status === null && document.format !== 'html';
  const isBrief = ({ path, text }: Passage) => path.length <= 2 && !PARAGRAPH_BREAK.test(text.trim());
  return inferFrom(
    document.passages,
    (passage) => (pasted && isBrief(passage)) || document.isErrorMessage(passage),
  );
}

/** For a sentence in `oauth_problem`, or in another parameter of a challenge. */
export function inferFromFields(fields: readonly ReportField[]): Finding | null {
  const passages = fields.map(({ name, value, place }) => ({
    text: value,
    path: [name],
    locate: () => place,
  }));
  return inferFrom(passages, () => true);
}

function inferFrom(
  passages: readonly Passage[],
  isErrorMessage: (passage: Passage) => boolean,
): Finding | null {
  for (const vocabulary of VOCABULARIES) {
    const { path, text } = vocabulary.marker;
    const marker = passages.find(
      (passage) =>
        text.test(tidy(passage.text)) && path.test(passage.path.join('/')) && isErrorMessage(passage),
    );
    const finding = marker && translate(vocabulary, marker, besideMarker(marker, passages));
    if (finding) return finding;
  }
  return null;
}

function besideMarker(marker: Passage, passages: readonly Passage[]): Passage[] {
  const messages = passages.filter(
    (passage) =>
      passage !== marker &&
      MESSAGE_KEY.test(keyOf(passage)) &&
      passage.path.length === marker.path.length &&
      passage.path.slice(0, -1).every((key, depth) => key === marker.path[depth]),
  );
  return messages.slice(0, MOST_FIELDS);
}

function translate({ provider, phrases }: Vocabulary, marker: Passage, messages: Passage[]): Finding | null {
  const said = [...messages, marker];
  for (const [phrase, code, caveat] of phrases) {
    const match = said.map(({ text }) => phrase.exec(tidy(text))).find(Boolean);
    if (!match) continue;
    const { absent, now, earliest, latest } = match.groups ?? {};
    const echo = said.map(readEcho).find(Boolean);
    const parametersAbsent = absent?.match(/oauth_\w+/g);
    const message = shortened(messages[0]?.text.trim() ?? lineOf(match), LONGEST_MESSAGE);
    const problem: Problem = {
      code,
      ...(parametersAbsent && { parametersAbsent }),
      ...(earliest && latest && { acceptableTimestamps: [Number(earliest), Number(latest)] }),
      ...(echo && { serverBaseString: echo.value }),
      inferred: { from: provider, message, ...(caveat && { caveat }) },
      fields: [...[marker, ...messages].map(asField), ...(echo ? [echo] : [])],
      notes: [],
    };
    return { problem, serverTime: now ? Number(now) : undefined };
  }
  return null;
}

/** The phrase may be one line of a long traceback. */
function lineOf({ input, index }: RegExpExecArray): string {
  const [line = ''] = input.slice(input.lastIndexOf('\n', index) + 1).split(/\r?\n/, 1);
  return line;
}

/** Wording is matched whatever white space a paste or a template has put in it. */
function tidy(text: string): string {
  return text.trim().replaceAll('\u00a0', ' ');
}

function asField(passage: Passage): ReportField {
  const value = passage.text.trimEnd();
  return { name: keyOf(passage) || 'body', value, place: passage.locate(0, value.length) };
}

function readEcho({ text, locate }: Passage): ReportField | undefined {
  const match = ECHO.exec(text);
  const span = match?.indices?.[1] ?? match?.indices?.[2];
  return span && { name: 'base string', value: text.slice(...span), place: locate(...span) };
}
