import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { invalidInput, toFailure } from '@shared/failure';
import { errorCode } from '../files/disk';

export interface CallbackListener {
  url: string;
  close(): void;
}

const PATH = '/callback';

export function listenerUrl(port: number | string): string {
  return `http://127.0.0.1:${port}${PATH}`;
}

/** An empty port is any free one. */
export function readPort(typed: string): number {
  const port = Number(typed);
  if (/^\s*\d*\s*$/.test(typed) && port <= 65_535) return port;
  throw invalidInput('A port is a number from 1 to 65535.', { field: 'port' });
}

/**
 * Listens on loopback for one callback. `accept` returns what to tell the user, or throws to turn the
 * request away, in which case the listener stays open for the real one.
 */
export async function listenForCallback(
  port: number,
  accept: (address: string) => string,
): Promise<CallbackListener> {
  const server = createServer(({ method, url = '' }, response) => {
    if (method !== 'GET' || url.split('?')[0] !== PATH) return reply(response, 404, 'Nothing is here.');
    try {
      reply(response, 200, accept(url));
      close();
    } catch (error) {
      reply(response, 400, toFailure(error).message);
    }
  });

  function close(): void {
    server.close();
    // Browsers open spare connections, which would outlive the listener. The reply gets a moment to leave.
    setTimeout(() => server.closeAllConnections(), 1000).unref();
  }

  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
    throw invalidInput(`Port ${port} ${cause}.`, {
      field: 'port',
      hint: 'Choose another, or leave it empty.',
    });
  }
  return { url: listenerUrl((server.address() as AddressInfo).port), close };
}

/** Plain text, so that nothing from the request can become markup. */
function reply(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, {
    'Content-Type': 'text/plain; charset=utf-8',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
    Connection: 'close',
  });
  response.end(`OAuth Workbench\n\n${message}\n`);
}
