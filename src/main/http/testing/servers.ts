import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { buffer } from 'node:stream/consumers';
import tls from 'node:tls';

const servers = new Set<net.Server>();
const sockets = new Set<net.Socket>();

/** Call after each test. */
export function closeServers(): void {
  for (const socket of sockets) socket.destroy();
  for (const server of servers) server.close();
  sockets.clear();
  servers.clear();
}

/** Starts a server on loopback, and returns its origin. */
async function listen(server: net.Server): Promise<string> {
  servers.add(server);
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as net.AddressInfo;
  return `${server instanceof tls.Server ? 'https' : 'http'}://127.0.0.1:${port}`;
}

const createServer = (secure?: https.ServerOptions) =>
  secure ? https.createServer(secure) : http.createServer();

/** An HTTP server, or with `secure` an HTTPS one, that keeps each request that it gets. */
export async function serve(
  answer: http.RequestListener = (_, response) => response.end('ok'),
  secure?: https.ServerOptions,
) {
  const received: { method?: string; url?: string; headers: http.IncomingHttpHeaders; body: Buffer }[] = [];
  const server = createServer(secure).on('request', async (request, response) => {
    const { method, url, headers } = request;
    received.push({ method, url, headers, body: await buffer(request) });
    answer(request, response);
  });
  return { origin: await listen(server), received };
}

/** A server that answers with whatever bytes it likes, once a request starts to arrive. */
export function serveBytes(answer: (socket: net.Socket, firstChunk: Buffer) => void): Promise<string> {
  return listen(net.createServer((socket) => socket.once('data', (chunk) => answer(socket, chunk))));
}

/** The origin of a server that has just been stopped. */
export async function stoppedServer(): Promise<string> {
  const server = net.createServer();
  const origin = await listen(server);
  await once(server.close(), 'close');
  return origin;
}

/**
 * A proxy that answers plain requests itself, and joins every tunnel to the given port on loopback,
 * whatever host is asked for. With `authorization` it insists on that Proxy-Authorization.
 */
export async function serveProxy({
  authorization,
  secure,
}: {
  authorization?: string;
  secure?: https.ServerOptions;
} = {}) {
  const requests: string[] = [];
  const admit = ({ method, url, headers }: http.IncomingMessage) => {
    requests.push(`${method} ${url}`);
    return headers['proxy-authorization'] === authorization;
  };
  const server = createServer(secure)
    .on('request', (request, response) =>
      response.writeHead(admit(request) ? 200 : 407).end('from the proxy'),
    )
    .on('connect', (request: http.IncomingMessage, client: net.Socket) => {
      if (!admit(request)) return void client.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
      const upstream = net.connect(Number(request.url?.split(':').at(-1)), '127.0.0.1', () => {
        client.write('HTTP/1.1 200 Connection established\r\n\r\n');
        client.pipe(upstream).pipe(client);
      });
      sockets.add(upstream.on('error', () => client.destroy()));
      client.on('error', () => upstream.destroy());
    });
  return { origin: await listen(server), requests };
}
