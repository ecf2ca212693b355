import { readJsonPassages } from './json';
import { readMarkupPassages } from './markup';
import { keyOf, type Passage, passageAt } from './passage';

/** A response body, read by what it holds: servers label their errors with any content type at all. */
export interface BodyDocument {
  format: 'json' | 'xml' | 'html' | 'text';
  passages: Passage[];
  /** Whether this passage is the server speaking of this request, and not content that it serves. */
  isErrorMessage(passage: Passage): boolean;
}

const HTML_START = /<(?:!doctype html|html)\b|^<(?:head|body|title|meta|h1|p|pre|div|br|b)\b/i;
const ERROR_KEY = /error|fault/;
const LONE_MESSAGE = /^(?:response\/)?message$/;
const ERROR_HEADING = /^(?:HTTP Status|HTTP Error|Error) [45]\d\d\b|^40[013] \w+(?: \w+)?$|Error report$/i;
const ERROR_OPENING =
  /^(?:oauth_\w+=|(?:\w+ )?error:|invalid signature\b)|^[^\n]{0,200}\bOAuth oauth_problem="/i;
const SHORTEST_ORDINARY_PAGE = 4;

export function readDocument(body: string, status: number | null): BodyDocument {
  const format = formatOf(body);
  const passages = READERS[format](body);
  // A 404 page is often a whole site's chrome, search suggestions and all.
  const rejected = status !== null && status >= 400 && status !== 404;
  const errorPage = format === 'html' && passages.some(isErrorHeading);
  // Flickr answers every call with 200.
  const failed =
    format === 'json' && passages.some(({ path, text }) => text === 'fail' && path.join() === 'stat');

  function isErrorMessage({ text, path }: Passage): boolean {
    if (rejected || errorPage || failed) return true;
    if (format === 'json' && path.slice(0, 2).some((key) => ERROR_KEY.test(key))) return true;
    if (format === 'xml' && path.slice(0, 3).some((key) => ERROR_KEY.test(key))) return true;
    const isData = format === 'json' || format === 'xml';
    const standsAlone = isData ? LONE_MESSAGE.test(path.join('/')) : passages.length < SHORTEST_ORDINARY_PAGE;
    return standsAlone && !path.includes('code') && ERROR_OPENING.test(text.trimStart());
  }
  return { format, passages, isErrorMessage };
}

const READERS: Record<BodyDocument['format'], (body: string) => Passage[]> = {
  json: readJsonPassages,
  xml: readMarkupPassages,
  html: readMarkupPassages,
  text: (body) => [passageAt(0, body, [])],
};

function formatOf(body: string): BodyDocument['format'] {
  const start = body.trimStart().slice(0, 1024);
  if (/^(?:\{|\[\s*[{["])/.test(start)) return 'json';
  if (!start.startsWith('<')) return 'text';
  return HTML_START.test(start) ? 'html' : 'xml';
}

function isErrorHeading(passage: Passage): boolean {
  return /^(?:title|h1|h2)$/.test(keyOf(passage)) && ERROR_HEADING.test(passage.text);
}
