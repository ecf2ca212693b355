import { LIMITS } from '@shared/limits';
import { decodeXML } from 'entities/decode';
import { type Escapes, MOST_PASSAGES, type Passage, passageAt } from './passage';

// An XML parser would not say where each text stands, and error pages are rarely well formed.
// Every branch may end at the end of the body, so nothing is scanned twice.
const TOKEN =
  /((?:[^<]+|<!\[CDATA\[.*?(?:\]\]>|$))+)|<!--.*?(?:-->|$)|<(script|style)\b.*?(?:<\/\2|$)[^>]*>?|<(\/?)([\w:.-]*)([^>]*)>?/gis;
const NAME_ATTRIBUTE = /\bname\s*=\s*["']([\w.-]+)/;
const VOID_ELEMENTS = new Set(['br', 'hr', 'img', 'input', 'link', 'meta']);

// An entity that the document declares stays as written, so none can expand. HTML's table of names is slow to load.
const ESCAPES: Escapes = {
  pattern: /&#?\w{1,32};|<!\[CDATA\[.*?(?:\]\]>|$)/gs,
  decode: (sequence) =>
    sequence.startsWith('&') ? decodeXML(sequence) : sequence.replace(/^<!\[CDATA\[|\]\]>$/g, ''),
};

/** The visible text of HTML or XML. An `oauth_parameter` element goes by its `name` attribute. */
export function readMarkupPassages(body: string): Passage[] {
  const passages: Passage[] = [];
  const open: { tag: string; key: string }[] = [];

  for (const { index, 1: run = '', 3: slash, 4: name, 5: attributes = '' } of body.matchAll(TOKEN)) {
    const text = run.trim();
    if (text) {
      const path = open.map(({ key }) => key);
      passages.push(passageAt(index + run.length - run.trimStart().length, text, path, ESCAPES));
      if (passages.length === MOST_PASSAGES) break;
    } else if (name) {
      const tag = name.slice(name.indexOf(':') + 1).toLowerCase();
      if (slash) {
        const opened = open.findLastIndex((element) => element.tag === tag);
        if (opened >= 0) open.length = opened;
      } else if (!VOID_ELEMENTS.has(tag) && !attributes.endsWith('/') && open.length < LIMITS.nesting) {
        const key = tag === 'oauth_parameter' ? NAME_ATTRIBUTE.exec(attributes)?.[1] : undefined;
        open.push({ tag, key: key?.toLowerCase() ?? tag });
      }
    }
  }
  return passages;
}
