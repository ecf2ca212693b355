// Encoders that treat some characters differently from RFC 5849 §3.6. Each is an edit of the right
// encoding, so they combine, and each can be at work in either pass or in the key.
import type { Change } from '../../oauth/dialect';
import { percentDecode, percentEncode } from '../../oauth/percent';
import { remembering } from '../remembering';
import type { Mistake } from './mistake';

type Edit = (encoded: string) => string;

const NON_ASCII_RUN = /(?:%[89A-F][\dA-F])+/g;
const hex = (number: number, digits: number) => number.toString(16).toUpperCase().padStart(digits, '0');

const spaceAsPlus: Edit = (text) => text.replaceAll('%20', '+');
const escapeTilde: Edit = (text) => text.replaceAll('~', '%7E');
const lowerCaseHex: Edit = (text) =>
  text.replace(/%(?:[A-F][\dA-F]|\d[A-F])/g, (found) => found.toLowerCase());

function keep(characters: string): Edit {
  const kept = new Map([...characters].map((character) => [percentEncode(character), character]));
  const escapes = new RegExp([...kept.keys()].join('|'), 'g');
  return (text) => text.replace(escapes, (escaped) => kept.get(escaped) ?? escaped);
}

function codeUnits(write: (unit: number) => string): Edit {
  return (text) =>
    text.replace(NON_ASCII_RUN, (run) =>
      percentDecode(run).replace(/./gs, (unit) => write(unit.charCodeAt(0))),
    );
}

const inFirstPass =
  (edit: Edit): Change =>
  ({ encodeName, encodeValue }) => ({
    encodeName: (name, parameter) => edit(encodeName(name, parameter)),
    encodeValue: (value, parameter) => edit(encodeValue(value, parameter)),
  });

function anywhere(...edits: Edit[]): () => Change[] {
  return () => {
    const edit = remembering((text) => edits.reduce((edited, next) => next(edited), text));
    return [
      inFirstPass(edit),
      ({ encodePart }) => ({ encodePart: (text, part) => edit(encodePart(text, part)) }),
      ({ encodeSecret }) => ({ encodeSecret: (secret) => edit(encodeSecret(secret)) }),
    ];
  };
}

function encoder(id: string, call: string, fix: string, ...edits: Edit[]): Mistake {
  return { id, title: `Encoded with ${call}`, call, fix, seen: 'sometimes', forms: anywhere(...edits) };
}

const JS_FIX = "Use `encodeURIComponent`, then also escape `!`, `*`, `'`, `(` and `)`.";

const ENCODERS = [
  encoder(
    'encoder-encode-uri-component',
    'JavaScript’s encodeURIComponent, or Uri.EscapeDataString before .NET 4.5',
    "After it, also escape `!`, `*`, `'`, `(` and `)`.",
    keep("!*'()"),
  ),
  encoder('encoder-encode-uri', 'JavaScript’s encodeURI', JS_FIX, keep("!*'();,/?:@&=+$#")),
  encoder(
    'encoder-escape',
    'JavaScript’s escape',
    JS_FIX,
    keep('*/@+'),
    escapeTilde,
    codeUnits((unit) => (unit < 0x100 ? `%${hex(unit, 2)}` : `%u${hex(unit, 4)}`)),
  ),
  encoder(
    'encoder-url-encoder',
    'Java’s URLEncoder, JavaScript’s URLSearchParams or Ruby’s encode_www_form_component',
    'That is form encoding. After it, replace `+` with `%20`, `*` with `%2A` and `%7E` with `~`.',
    spaceAsPlus,
    escapeTilde,
    keep('*'),
  ),
  encoder(
    'encoder-php-urlencode',
    'PHP’s urlencode or http_build_query',
    'Use `rawurlencode`, or pass `PHP_QUERY_RFC3986` to `http_build_query`.',
    spaceAsPlus,
    escapeTilde,
  ),
  encoder(
    'encoder-python-quote',
    'Python’s quote with its default safe characters',
    "Call `quote(text, safe='')`.",
    keep('/'),
  ),
  encoder(
    'encoder-quote-plus',
    'Python’s quote_plus or Ruby’s CGI.escape',
    "Use `quote(text, safe='')` in Python, or `ERB::Util.url_encode` in Ruby.",
    spaceAsPlus,
  ),
  encoder(
    'encoder-http-utility',
    '.NET’s HttpUtility.UrlEncode',
    'Use `Uri.EscapeDataString`, on .NET 4.5 or later.',
    spaceAsPlus,
    escapeTilde,
    keep('!*()'),
    lowerCaseHex,
  ),
];

export const CHARACTER_MISTAKES: Mistake[] = [
  {
    id: 'space-as-plus',
    title: 'Spaces encoded as +',
    fix: 'Encode a space as `%20`. A form encoder writes `+`, which OAuth does not allow.',
    seen: 'often',
    forms: anywhere(spaceAsPlus),
  },
  {
    id: 'marks-unencoded',
    title: "! * ' ( ) left unencoded",
    fix: 'Escape everything but letters, digits and `-._~`. These five become `%21 %2A %27 %28 %29`.',
    seen: 'often',
    forms: anywhere(keep("!*'()")),
  },
  {
    id: 'asterisk-unencoded',
    title: '* left unencoded',
    fix: 'Encode `*` as `%2A`.',
    seen: 'sometimes',
    forms: anywhere(keep('*')),
  },
  {
    id: 'tilde-encoded',
    title: '~ encoded as %7E',
    fix: 'Leave `~` as it is: it is unreserved, like `-`, `.` and `_`.',
    seen: 'often',
    forms: anywhere(escapeTilde),
  },
  {
    id: 'non-ascii-low-byte',
    title: 'Non-ASCII text encoded as one byte per character',
    fix: 'Convert the text to UTF-8 first and escape each byte, so that `£` becomes `%C2%A3`.',
    seen: 'rarely',
    forms: anywhere(codeUnits((unit) => `%${hex(unit & 0xff, 2)}`)),
  },
  {
    id: 'non-ascii-code-unit',
    title: 'Non-ASCII text encoded as UTF-16 code units',
    fix: 'Convert the text to UTF-8 first and escape each byte, so that `支` becomes `%E6%94%AF`.',
    seen: 'rarely',
    forms: anywhere(codeUnits((unit) => `%${hex(unit, 2)}`)),
  },
  {
    id: 'reserved-unencoded',
    title: 'Reserved characters left unencoded',
    fix: 'Escape everything in names and values but letters, digits and `-._~`, even what a URL may hold as it is.',
    seen: 'sometimes',
    forms: () =>
      [',', '[]', ',[]', ':', '@', ':/', ',[]:/@$;'].map((characters) =>
        inFirstPass(remembering(keep(characters))),
      ),
  },
  ...ENCODERS,
  {
    id: 'lower-case-hex',
    title: 'Escapes written in lower case',
    fix: 'Write the hex digits of every escape in upper case: `%2F`, not `%2f`.',
    seen: 'sometimes',
    forms: anywhere(lowerCaseHex),
  },
];
