import { isUtf8 } from 'node:buffer';
import type { RequestSettings } from '@shared/request';
import type { WireRequest } from '@shared/wire';
import { asBuffer } from '../../http/bytes';
import { isComputedHeader } from '../../http/framing';

/** Linux refuses a single argument longer than 128 KiB. */
const LONGEST_ARGUMENT = 100_000;
// A terminal acts on these when they are pasted, even between quotes.
const CONTROL = /[^\P{Cc}\n]/u;

/** One word for bash or zsh, in which nothing is expanded. */
function shellQuote(text: string): string {
  if (!CONTROL.test(text)) return `'${text.replaceAll("'", "'\\''")}'`;
  const escapeBytes = (character: string) => Buffer.from(character).toString('hex').replace(/../g, '\\x$&');
  return `$'${text.replace(/[\p{Cc}\\'!]/gu, escapeBytes)}'`;
}

export function isText(body: Uint8Array): boolean {
  return isUtf8(body) && !body.includes(0);
}

/** Without `--globoff` and `--path-as-is`, curl would change a URL that has been signed. */
export function formatCurl({ method, url, headers, body }: WireRequest, settings: RequestSettings): string {
  const bytes = asBuffer(body);
  const piped = !isText(body) || body.length > LONGEST_ARGUMENT;
  const hasData = body.length > 0 || /^(?:POST|PUT|PATCH)$/.test(method);
  const sent = headers.filter(([name]) => !isComputedHeader(name));
  const lines = [
    `curl --globoff --path-as-is${settings.verifyTls ? '' : ' --insecure'}${methodOption(method, hasData)}`,
    shellQuote(url),
    ...sent.map(([name, value]) => `--header ${shellQuote(value ? `${name}: ${value}` : `${name};`)}`),
  ];
  if (hasData && !sent.some(([name]) => /^content-type$/i.test(name))) lines.push("--header 'Content-Type:'");
  if (hasData) lines.push(piped ? '--data-binary @-' : `--data-raw ${shellQuote(bytes.toString())}`);
  const command = lines.join(' \\\n  ');
  return piped ? `printf %s '${bytes.toString('base64')}' | base64 --decode |\n${command}` : command;
}

function methodOption(method: string, hasData: boolean): string {
  if (method === (hasData ? 'POST' : 'GET')) return '';
  if (method === 'HEAD' && !hasData) return ' --head';
  return ` --request ${/^\w+$/.test(method) ? method : shellQuote(method)}`;
}
