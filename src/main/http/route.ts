import http from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction, type Socket } from 'node:net';
import tls from 'node:tls';
import { WorkbenchError } from '@shared/failure';
import type { NetworkSettings } from '@shared/network';
import type { Deadline } from './deadline';
import { chooseProxy, type ProxyServer } from './proxy';
import { tlsContextFor } from './tls-context';
import { type Endpoint, endpointLabel, endpointOf } from './wire-url';

/** How a request reaches its server. */
export interface Route {
  target: Endpoint;
  proxy: ProxyServer | null;
  verifyTls: boolean;
  /** For the target, and for a proxy that is itself reached over TLS. */
  targetContext?: tls.SecureContext;
  proxyContext?: tls.SecureContext;
  lookup?: LookupFunction;
}

const CONNECTIONS: http.AgentOptions = {
  // A run reuses its connection. A person pressing Send gets a new one, with all of its timing phases.
  keepAlive: true,
  timeout: 1000,
  // Node gives each address of a host only 250 ms, which a distant server can miss.
  autoSelectFamilyAttemptTimeout: 1500,
};
const plainAgent = new http.Agent(CONNECTIONS);
const defaultTlsAgent = new https.Agent(CONNECTIONS);
// An agent does not tell its sockets apart by context, so each context has its own.
const tlsAgents = new WeakMap<tls.SecureContext, https.Agent>();

export async function planRoute(
  url: URL,
  settings: NetworkSettings,
  verifyTls: boolean,
  lookup?: LookupFunction,
): Promise<Route> {
  const target = endpointOf(url);
  const proxy = chooseProxy(target, settings);
  return {
    target,
    proxy,
    verifyTls,
    lookup,
    targetContext: target.secure ? await tlsContextFor(target, settings) : undefined,
    proxyContext: proxy?.secure ? await tlsContextFor(proxy, settings) : undefined,
  };
}

/** Plain HTTP is handed to the proxy to forward; HTTPS goes through a tunnel. */
export function forwardingProxy({ proxy, target }: Route): ProxyServer | null {
  return target.secure ? null : proxy;
}

/** Options for `http.request` that open, or reuse, the first leg of a route. */
export function firstLeg(route: Route): https.RequestOptions {
  const { host, port, secure } = route.proxy ?? route.target;
  const { lookup } = route;
  if (!secure) return { host, port, lookup, agent: plainAgent };
  const agent = tlsAgent(route.proxy ? route.proxyContext : route.targetContext);
  // The switch on a request is about its server. The proxy, which is given a password, is always checked.
  const rejectUnauthorized = route.proxy !== null || route.verifyTls;
  return { protocol: 'https:', host, port, lookup, agent, rejectUnauthorized, servername: serverName(host) };
}

/** Asks the proxy for a tunnel to the target, and starts TLS inside it. */
export function openTunnel(
  route: Route,
  proxy: ProxyServer,
  deadline: Deadline,
  onSocket: (socket: Socket) => void,
): Promise<tls.TLSSocket> {
  const { target, targetContext: secureContext, verifyTls: rejectUnauthorized } = route;
  const path = endpointLabel(target);
  const headers = { Host: path, ...(proxy.authorization && { 'Proxy-Authorization': proxy.authorization }) };
  return new Promise((resolve, reject) => {
    const request = http.request({ ...firstLeg(route), method: 'CONNECT', path, headers });
    void deadline.passed.then((reason) => request.destroy(reason));
    request
      .on('socket', onSocket)
      .on('error', reject)
      .on('connect', ({ statusCode = 0, statusMessage }, socket) => {
        if (statusCode >= 200 && statusCode < 300) {
          const { host } = target;
          resolve(
            tls.connect({ socket, host, servername: serverName(host), secureContext, rejectUnauthorized }),
          );
        } else {
          socket.destroy();
          reject(tunnelRefused(proxy, path, statusCode, statusMessage));
        }
      })
      .end();
  });
}

function tunnelRefused(proxy: Endpoint, target: string, status: number, statusText = ''): WorkbenchError {
  return new WorkbenchError({
    code: 'proxy',
    message: `The proxy ${endpointLabel(proxy)} would not connect to ${target}: ${`${status} ${statusText}`.trim()}.`,
    hint:
      status === 407
        ? 'Put the user name and password in the proxy URL: http://user:password@host:port.'
        : 'Check the address, or list this host among those that bypass the proxy.',
  });
}

function tlsAgent(secureContext: tls.SecureContext | undefined): https.Agent {
  if (!secureContext) return defaultTlsAgent;
  const agent = tlsAgents.get(secureContext) ?? new https.Agent({ ...CONNECTIONS, secureContext });
  tlsAgents.set(secureContext, agent);
  return agent;
}

/** RFC 6066 §3 allows no address as a server name. */
function serverName(host: string): string {
  return isIP(host) ? '' : host;
}
