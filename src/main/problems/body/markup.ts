import { LIMITS } from '@shared/limits';
import { decodeHTMLStrict } from 'entities/decode';
import { type Escapes, type Passage, passageAt } from './passage';

// An XML parser would not say where each text stands, and error pages are rarely well formed.
// Every branch may end at the end of the body, so nothing is scanned twice.
const TOKEN =
  /<!--.*?(?:-->|$)|<(script|style)\b.*?(?:<\/\1|$)[^>]*>?|<!\[CDATA\[(.*?)(?:\]\]>|$)|<(\/?)([\w:.-]*)([^>]*)>?|([^<]+)/gis;
const NAME_ATTRIBUTE = /\bname\s*=\s*["']([\w.-]+)/;
const VOID_ELEMENTS = new Set(['br', 'hr', 'img', 'input', 'link', 'meta']);

// Only HTML's own names are known. An entity that the document declares stays as written, so none can expand.
const REFERENCES: Escapes = { pattern: /&#?\w{1,32};/g, decode: decodeHTMLStrict };

/** The visible text of HTML or XML. An `oauth_parameter` element goes by its `name` attribute. */
export function readMarkupPassages(body: string): Passage[] {
  const passages: Passage[] = [];
  const open: { tag: string; key: string }[] = [];
  const add = (offset: number, raw: string, escapes?: Escapes) => {
    const text = raw.trim();
    const path = () => open.map(({ key }) => key);
    if (text) passages.push(passageAt(offset + raw.length - raw.trimStart().length, text, path(), escapes));
  };

  for (const { index, 2: cdata, 3: slash, 4: name, 5: attributes = '', 6: text } of body.matchAll(TOKEN)) {
    if (text !== undefined) add(index, text, REFERENCES);
    else if (cdata !== undefined) add(index + '<![CDATA['.length, cdata);
    else if (name) {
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
