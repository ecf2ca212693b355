import { BlockList, isIP } from 'node:net';
import type { Endpoint } from './wire-url';

const HOST_AND_PORT = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/;
const LOOPBACK = 'localhost, 127.0.0.0/8, ::1';

/**
 * Whether a list written as in NO_PROXY names an endpoint. An entry is `*`, an address, a CIDR range, or a
 * domain, which covers its subdomains; a name or address may be followed by a port.
 */
export function matchesHostList(list: string, endpoint: Endpoint): boolean {
  return list.split(/[\s,;]+/).some((entry) => entry !== '' && matches(entry.toLowerCase(), endpoint));
}

export function isLoopback(endpoint: Endpoint): boolean {
  return matchesHostList(LOOPBACK, endpoint);
}

function matches(entry: string, { host, port }: Endpoint): boolean {
  const pattern = entry.replace(/^https?:\/\/|\/$/g, '');
  if (pattern.includes('/')) return inRange(pattern, host);
  const [, address, name = address ?? pattern, wantedPort] = HOST_AND_PORT.exec(pattern) ?? [];
  if (wantedPort && Number(wantedPort) !== port) return false;
  const domain = name.replace(/^\*?\./, '');
  return name === '*' || host === domain || (!isIP(host) && host.endsWith(`.${domain}`));
}

function inRange(cidr: string, host: string): boolean {
  const [network = '', prefix = ''] = cidr.split('/');
  const version = isIP(host);
  if (!version || isIP(network) !== version) return false;
  if (!/^\d+$/.test(prefix) || Number(prefix) > (version === 4 ? 32 : 128)) return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const range = new BlockList();
  range.addSubnet(network, Number(prefix), family);
  return range.check(host, family);
}
