import { invalidInput } from '@shared/failure';

/** A URL cut at its delimiters. Unlike `URL`, nothing is normalised, so these are the bytes a server sees. */
export interface UrlParts {
  scheme: string;
  userinfo: string | null;
  host: string;
  port: string | null;
  path: string;
  query: string | null;
  fragment: string | null;
}

const ABSOLUTE_URL =
  /^([a-z][a-z\d+.-]*):\/\/(?:([^/?#]*)@)?(\[[^\]/?#]*\]|[^:/?#]*)(?::([^/?#]*))?(\/[^?#]*)?(?:\?([^#]*))?(?:#(.*))?$/is;

export function splitUrl(url: string): UrlParts {
  const match = ABSOLUTE_URL.exec(url);
  if (!match) throw invalidInput('The URL must start with http:// or https://.', { field: 'url' });
  const [, scheme = '', userinfo = null, host = '', port = null, path = '', query = null, fragment = null] =
    match;
  return { scheme, userinfo, host, port, path, query, fragment };
}

export function joinUrl({ scheme, userinfo, host, port, path, query, fragment }: UrlParts): string {
  const prefixed = (mark: string, part: string | null) => (part === null ? '' : mark + part);
  const authority = (userinfo === null ? '' : `${userinfo}@`) + host + prefixed(':', port);
  return `${scheme}://${authority}${path}${prefixed('?', query)}${prefixed('#', fragment)}`;
}

export function defaultPort(scheme: string): string {
  return scheme.toLowerCase() === 'https' ? '443' : '80';
}
