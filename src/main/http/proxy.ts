import { invalidInput } from '@shared/failure';
import type { NetworkSettings } from '@shared/network';
import { percentDecode } from '../oauth/percent';
import { isLoopback, matchesHostList } from './host-pattern';
import { type Endpoint, endpointOf } from './wire-url';

export interface ProxyServer extends Endpoint {
  /** The value of Proxy-Authorization; null when the proxy's URL names no user. */
  authorization: string | null;
}

/** The proxy that a request to `target` goes through; null to connect directly. */
export function chooseProxy(
  target: Endpoint,
  settings: NetworkSettings,
  environment: NodeJS.ProcessEnv = process.env,
): ProxyServer | null {
  if (settings.proxyMode === 'off') return null;
  const variable = (name: string) => environment[name] || environment[name.toUpperCase()] || '';
  const manual = settings.proxyMode === 'manual';
  const url = manual
    ? settings.proxyUrl.trim()
    : variable(target.secure ? 'https_proxy' : 'http_proxy') || variable('all_proxy');
  if (!url || matchesHostList(manual ? settings.noProxy : variable('no_proxy'), target)) return null;

  const proxy = parseProxy(url);
  // Only a proxy on this machine can reach this machine's loopback.
  if (isLoopback(target) && !(proxy && isLoopback(proxy))) return null;
  if (proxy) return proxy;
  // The URL is not quoted, since it may hold a password.
  throw invalidInput(`The proxy ${manual ? 'setting' : 'in the environment'} is not an http or https URL.`, {
    hint: 'Write it as http://host:port. SOCKS proxies are not supported.',
  });
}

function parseProxy(text: string): ProxyServer | null {
  const absolute = text.includes('://') ? text : `http://${text}`;
  if (!/^https?:/i.test(absolute) || !URL.canParse(absolute)) return null;
  const url = new URL(absolute);
  const credentials = Buffer.from(percentDecode(`${url.username}:${url.password}`)).toString('base64');
  return { ...endpointOf(url), authorization: url.username ? `Basic ${credentials}` : null };
}
