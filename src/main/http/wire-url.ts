import { domainToASCII } from 'node:url';
import { invalidInput } from '@shared/failure';
import { escapeCharacter } from '../oauth/percent';
import { defaultPort, joinUrl, splitUrl } from '../oauth/url';

const CANNOT_TRAVEL = /[^!-~]/gu;
const PLAIN_HOST = /^(?:[\w.-]+|\[[\da-f:.]+\])$/i;

const invalidUrl = (message: string, hint?: string) => invalidInput(message, { field: 'url', hint });

/**
 * A typed URL as it goes on the wire. Only what a request line cannot hold is escaped: unlike `URL`,
 * this leaves dot segments, brackets, quotes and existing escapes alone, since all of them are signed.
 */
export function toWireUrl(typed: string): string {
  const trimmed = typed.trim();
  if (!trimmed) throw invalidUrl('Enter a URL.');
  const { scheme, userinfo, host, port, path, query } = splitUrl(trimmed);
  if (!/^https?$/i.test(scheme)) throw invalidUrl(`Only http and https URLs can be sent, not ${scheme}.`);
  if (userinfo !== null) {
    throw invalidUrl(
      'A user name or password cannot travel in the URL.',
      'Remove the part before the @, and use Basic authentication instead.',
    );
  }
  return joinUrl({
    scheme,
    userinfo,
    host: wireHost(host),
    port: port ? wirePort(port) : null,
    path: path.replace(CANNOT_TRAVEL, escapeCharacter) || '/',
    query: query?.replace(CANNOT_TRAVEL, escapeCharacter) ?? null,
    fragment: null,
  });
}

function wireHost(host: string): string {
  if (!host) throw invalidUrl('The URL has no host name.');
  // domainToASCII would cut the name at a backslash and drop tabs and line breaks.
  const ascii = /[\s\\]/.test(host) ? '' : domainToASCII(host);
  if (!PLAIN_HOST.test(ascii)) throw invalidUrl(`"${host}" is not a valid host name.`);
  return PLAIN_HOST.test(host) ? host : ascii;
}

function wirePort(port: string): string {
  const number = Number(port);
  if (/^\d+$/.test(port) && number >= 1 && number <= 65535) return String(number);
  throw invalidUrl(`The port must be a number from 1 to 65535, not "${port}".`);
}

/** Where a connection goes. An IPv6 `host` has no brackets. */
export interface Endpoint {
  secure: boolean;
  host: string;
  port: number;
}

export function endpointOf({ protocol, hostname, port }: URL): Endpoint {
  return {
    secure: protocol === 'https:',
    host: hostname.replace(/^\[|\]$/g, ''),
    port: Number(port || defaultPort(protocol.slice(0, -1))),
  };
}

export function endpointLabel({ host, port }: Endpoint): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}
