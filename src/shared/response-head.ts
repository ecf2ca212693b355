import type { ResponseView } from './exchange';

/** The status line and headers, as in HTTP/1.1. */
export function formatResponseHead({ httpVersion, status, statusText, headers }: ResponseView): string {
  const lines = [
    `HTTP/${httpVersion} ${status} ${statusText}`,
    ...headers.map((header) => header.join(': ')),
  ];
  return lines.join('\r\n');
}
