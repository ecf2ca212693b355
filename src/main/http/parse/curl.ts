import { invalidInput } from '@shared/failure';
import type { MultipartPart, RequestSettings } from '@shared/request';
import { FORM_CONTENT_TYPE, headerValue, type Pair } from '@shared/wire';
import { shortened } from '@shared/words';
import { percentEncode, textToBytes } from '../../oauth/percent';
import { acceptPaste, type CapturedRequest } from './captured';
import { HARMLESS_OPTIONS, readOptions } from './curl-options';
import { splitScript } from './shell-words';

const PROGRAM = /(?:^|[\\/])curl(?:\.exe)?$/i;
const COMMAND_START =
  /^[ \t]*(?:[$%>] |PS [^>\n]*> |[A-Z]:\\[^>\n]*> ?)?(?=(?:\/[\w/]*\/)?curl(?:\.exe)?\s)/im;
// What may stand above the command: comments, assignments and a Markdown fence.
const PREAMBLE = /^\s*(?:$|#|```|(?:export |set )?\w+=|@?echo |rem )/i;
const VERBOSE_OUTPUT = /^(?:\* +(?:Trying|Host|Connected to) |> [A-Z]+ \S+ HTTP\/)/m;

/** What the options of one command add up to. */
interface Command {
  urls: string[];
  method?: string;
  headers: Pair[];
  /** What curl adds unless `-H` names the same header. */
  impliedHeaders: Map<string, string>;
  suppressedHeaders: Set<string>;
  data: string[];
  query: string[];
  parts: MultipartPart[];
  file?: string;
  flags: Set<string>;
  settings: Partial<RequestSettings>;
  notes: string[];
}

type Effect = (command: Command, value: string) => unknown;

const flag = (name: string): [string, Effect] => [name, ({ flags }) => flags.add(name)];
const implies =
  (header: string, format = (value: string) => value): Effect =>
  ({ impliedHeaders }, value) =>
    impliedHeaders.set(header, format(value));
const setting =
  (read: (value: string) => Partial<RequestSettings>): Effect =>
  ({ settings }, value) =>
    Object.assign(settings, read(value));

const EFFECTS = new Map<string, Effect>([
  ['url', ({ urls }, value) => urls.push(value)],
  ['url-query', ({ query }, value) => query.push(value.startsWith('+') ? value.slice(1) : urlencode(value))],
  ['request', (command, method) => Object.assign(command, { method })],
  ['header', addHeader],
  ['user-agent', implies('User-Agent')],
  ['referer', implies('Referer')],
  ['range', implies('Range', (range) => `bytes=${range}`)],
  ['oauth2-bearer', implies('Authorization', (token) => `Bearer ${token}`)],
  ['user', implies('Authorization', basicCredentials)],
  ['cookie', addCookie],
  ['data', addTextData],
  ['data-ascii', addTextData],
  ['data-binary', addData],
  ['data-raw', ({ data }, value) => data.push(value)],
  ['data-urlencode', addEncodedData],
  ['json', addJson],
  ['form', ({ parts }, value) => parts.push(formPart(value))],
  ['form-string', ({ parts }, value) => parts.push(textPart(value))],
  ['upload-file', (command, file) => Object.assign(command, { file }).flags.add('upload')],
  ['insecure', setting(() => ({ verifyTls: false }))],
  ['location', setting(() => ({ followRedirects: true }))],
  ['location-trusted', setting(() => ({ followRedirects: true, trustRedirects: true }))],
  [
    'max-time',
    setting((seconds) =>
      /^\d{1,6}(\.\d+)?$/.test(seconds) ? { timeoutMs: Math.round(+seconds * 1000) } : {},
    ),
  ],
  flag('get'),
  flag('head'),
  flag('globoff'),
]);

export function looksLikeCurl(text: string): boolean {
  const start = text.search(COMMAND_START);
  return (
    start >= 0 &&
    text
      .slice(0, start)
      .split('\n')
      .every((line) => PREAMBLE.test(line))
  );
}

/** Reads each cURL command in the text, for bash or cmd. No file that a command names is opened. */
export function parseCurl(pasted: string): [CapturedRequest, ...CapturedRequest[]] {
  const text = acceptPaste(pasted);
  const prompt = COMMAND_START.exec(text);
  const fromCommand = prompt ? text.slice(prompt.index + prompt[0].length) : '';
  const outputStart = fromCommand.search(VERBOSE_OUTPUT);
  const script = splitScript(outputStart < 0 ? fromCommand : fromCommand.slice(0, outputStart));
  const [first, ...others] = script.commands
    .map((words) => (words[0] === '$' ? words.slice(1) : words))
    .filter(([program = '']) => PROGRAM.test(program))
    .map(([, ...args]) => toRequest(readCommand(args, script.notes)));
  if (!first) throw invalidInput('There is no cURL command in the text.');
  if (script.commands.some(([word]) => word?.startsWith('-'))) {
    first.notes.push('Options on a line of their own were left out: the line before lacks its \\ or ^.');
  }
  return [first, ...others];
}

function readCommand(args: string[], notes: string[]): Command {
  const command: Command = {
    urls: [],
    headers: [],
    impliedHeaders: new Map(),
    suppressedHeaders: new Set(),
    data: [],
    query: [],
    parts: [],
    flags: new Set(),
    settings: {},
    notes: [...notes],
  };
  const ignored = new Set<string>();
  for (const [name, value] of readOptions(args)) {
    const effect = EFFECTS.get(name);
    if (effect) effect(command, value);
    else if (!HARMLESS_OPTIONS.has(name))
      ignored.add(`${name.length > 1 ? '--' : '-'}${shortened(name, 40)}`);
  }
  if (ignored.size > 0) command.notes.push(`These cURL options were left out: ${[...ignored].join(', ')}.`);
  return command;
}

function toRequest(command: Command): CapturedRequest {
  const { data, file, parts, flags, impliedHeaders, settings, notes } = command;
  const inQuery = flags.has('get');
  const posts = !inQuery && !flags.has('upload') && (data.length > 0 || file !== undefined);
  if (posts && !impliedHeaders.has('Content-Type')) impliedHeaders.set('Content-Type', FORM_CONTENT_TYPE);
  const implied = [...impliedHeaders].filter(
    ([name]) =>
      headerValue(command.headers, name) === undefined && !command.suppressedHeaders.has(name.toLowerCase()),
  );
  const captured: CapturedRequest = {
    request: {
      method: command.method ?? impliedMethod(flags, posts || parts.length > 0),
      url: requestUrl(command, inQuery ? [...data, ...command.query] : command.query),
      headers: [...command.headers, ...implied],
      body: textToBytes(inQuery || file !== undefined ? '' : data.join('&')),
    },
    schemeKnown: true,
    notes,
    settings,
  };
  if (parts.length > 0) return { ...captured, describedBody: { kind: 'multipart', parts } };
  if (file === undefined) return captured;
  if (data.length > 0) notes.push(`The body is the file ${file}; the data given beside it was left out.`);
  return { ...captured, describedBody: { kind: 'file', path: file } };
}

function impliedMethod(flags: Set<string>, hasBody: boolean): string {
  if (flags.has('head')) return 'HEAD';
  if (flags.has('upload')) return 'PUT';
  return hasBody ? 'POST' : 'GET';
}

function requestUrl({ urls, flags, notes }: Command, query: string[]): string {
  const given = urls.find((url) => url.includes('://')) ?? urls[0];
  if (!given) throw invalidInput('The cURL command has no URL.');
  if (urls.length > 1)
    notes.push('The command has more than one URL or a stray word; only one URL was read.');
  const [typed = ''] = (flags.has('globoff') ? given : given.replace(/\\([[\]{}])/g, '$1')).split('#', 1);
  // A URL that starts with a variable may have its scheme in it. Otherwise curl assumes http.
  const url = /^(?:[a-z][a-z\d+.-]*:\/\/|\{\{|\$)/i.test(typed) ? typed : `http://${typed}`;
  return query.length === 0 ? url : `${url}${url.includes('?') ? '&' : '?'}${query.join('&')}`;
}

function addHeader({ headers, suppressedHeaders, notes }: Command, line: string): void {
  const [name, value] = splitAt(line, ':');
  if (value?.trim()) headers.push([name.trim(), value.trim()]);
  else if (value !== undefined) suppressedHeaders.add(name.trim().toLowerCase());
  else if (name.endsWith(';')) headers.push([name.slice(0, -1), '']);
  else notes.push(`"${shortened(line, 40)}" is not a header, and was left out.`);
}

function addCookie({ impliedHeaders, notes }: Command, value: string): void {
  const earlier = impliedHeaders.get('Cookie');
  if (value.includes('=')) impliedHeaders.set('Cookie', earlier ? `${earlier}; ${value}` : value);
  else notes.push(`The cookie file ${shortened(value, 40)} was left out.`);
}

function addData(command: Command, value: string): void {
  if (value === '@-') command.notes.push('The body came from standard input, and was left out.');
  if (value.startsWith('@') && value !== '@-') command.file = value.slice(1);
  else command.data.push(value === '@-' ? '' : value);
}

function addTextData(command: Command, value: string): void {
  if (/^@(?!-$)/.test(value))
    command.notes.push('curl -d strips the line breaks from a file. Here it is sent as it is.');
  addData(command, value);
}

function addEncodedData({ data, notes }: Command, value: string): void {
  if (value.includes('=') || !value.includes('@')) data.push(urlencode(value));
  else notes.push(`The field ${shortened(value, 40)} comes from a file, and was left out.`);
}

function addJson(command: Command, value: string): void {
  command.impliedHeaders.set('Content-Type', 'application/json').set('Accept', 'application/json');
  const { data } = command;
  const last = data.length - 1;
  addData(command, value);
  // Unlike other data, the pieces have no & between them.
  if (last >= 0 && data.length > last + 1) data[last] += data.pop() ?? '';
}

function urlencode(field: string): string {
  const [name, value] = splitAt(field, '=');
  return value === undefined ? percentEncode(name) : `${name && `${name}=`}${percentEncode(value)}`;
}

function basicCredentials(user: string): string {
  return `Basic ${Buffer.from(user.includes(':') ? user : `${user}:`).toString('base64')}`;
}

function textPart(field: string): MultipartPart {
  const [name, value = ''] = splitAt(field, '=');
  return { name, value, enabled: true, isFile: false, contentType: '' };
}

function formPart(field: string): MultipartPart {
  const part = textPart(field);
  const isFile = /^[@<]/.test(part.value);
  const [content = '', ...attributes] = part.value.slice(Number(isFile)).split(/;(?=(?:type|filename)=)/);
  return {
    ...part,
    isFile,
    value: /^".*"$/s.test(content) ? content.slice(1, -1).replace(/\\(["\\])/g, '$1') : content,
    contentType: attributes.find((attribute) => attribute.startsWith('type='))?.slice('type='.length) ?? '',
  };
}

function splitAt(text: string, separator: string): [string, string | undefined] {
  const index = text.indexOf(separator);
  return index < 0 ? [text, undefined] : [text.slice(0, index), text.slice(index + 1)];
}
