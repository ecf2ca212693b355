import type { ReportField } from '@shared/problem';
import { formDecode, percentDecode } from '../../oauth/percent';
import type { BodyDocument } from '../body/document';
import { keyOf, type Passage } from '../body/passage';
import { belongsToReport, MOST_FIELDS, REPORT_PARAMETERS } from './parameters';

const FORM_START = /^\s*[\w.%-]+=/;
const PROBLEM_IN_FORM = /(?:^|[&,\n])[ \t]*oauth_problem=/i;
const PROBLEM_IN_PROSE = /\boauth_problem="?\w/i;
const FIELD_NAME = /(?<![\w.-])([\w.-]+)=/g;
// E*TRADE puts a comma between fields.
const VALUE_END = /&|[\s,;]oauth_\w{1,40}=/gi;
// `debug_sbs` is not form-encoded, so it has ampersands of its own.
const BARE_BASE_STRING = /^[a-z]+&/i;
const BARE_BASE_STRING_END = new RegExp(`\\s|&(?:${REPORT_PARAMETERS.join('|')})=`, 'g');
const FREE_TEXT_FIELDS = ['oauth_problem_advice', 'oauth_error_text', 'message'];

/** The report in a body: as named XML or JSON values, as a form, or inside an error message. */
export function readBodyReport(document: BodyDocument): ReportField[] {
  const named = document.passages.filter((passage) => isNamedField(passage, document));
  if (named.some((passage) => keyOf(passage) === 'oauth_problem')) {
    return named.slice(0, MOST_FIELDS).map((passage) => ({
      name: keyOf(passage),
      value: passage.text,
      place: passage.locate(0, passage.text.length),
    }));
  }
  for (const passage of document.passages) {
    const { text } = passage;
    if (document.format === 'text' && FORM_START.test(text) && PROBLEM_IN_FORM.test(text)) {
      return scanFields(passage, true);
    }
    if (PROBLEM_IN_PROSE.test(text) && document.isErrorMessage(passage)) {
      return scanFields(passage, false).filter(({ name }) => belongsToReport(name) || name === 'message');
    }
  }
  return [];
}

function isNamedField(passage: Passage, document: BodyDocument): boolean {
  const { path } = passage;
  if (!belongsToReport(keyOf(passage))) return false;
  return path.length === 1 || path.at(-2) === 'response' || document.isErrorMessage(passage);
}

function scanFields({ text, locate }: Passage, isForm: boolean): ReportField[] {
  const fields: ReportField[] = [];
  let match = findFrom(FIELD_NAME, text, 0);
  while (match && fields.length < MOST_FIELDS) {
    const name = (match[1] ?? '').toLowerCase();
    const start = match.index + match[0].length;
    const { value, end } = readValue(name, text, start, isForm);
    fields.push({ name, value, place: locate(match.index, end) });
    match = findFrom(FIELD_NAME, text, end);
  }
  return fields;
}

function readValue(name: string, text: string, start: number, isForm: boolean) {
  const rest = text.slice(start);
  const quoted = /^"([^"]*)"/.exec(rest);
  if (quoted) return { value: percentDecode(quoted[1] ?? ''), end: start + quoted[0].length };
  if (name === 'debug_sbs' && BARE_BASE_STRING.test(rest)) {
    const value = upTo(BARE_BASE_STRING_END, rest);
    return { value, end: start + value.length };
  }
  const whole = upTo(VALUE_END, rest).trimEnd();
  // Magento 2 puts a sentence where the code belongs.
  const isSentence = isForm && !(name === 'oauth_problem' && /^(?:\d|[a-z]+_)/i.test(whole));
  const raw = isSentence || FREE_TEXT_FIELDS.includes(name) ? whole : firstWord(whole);
  return { value: formDecode(raw), end: start + raw.length };
}

/** Without the punctuation of the sentence round it. */
function firstWord(text: string): string {
  return upTo(/[\s<"]/g, text).replace(/[.,;:)\]']{1,3}$/, '');
}

function upTo(end: RegExp, text: string): string {
  return text.slice(0, findFrom(end, text, 0)?.index);
}

function findFrom(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}
