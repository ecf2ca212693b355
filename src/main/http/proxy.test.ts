import { DEFAULT_NETWORK_SETTINGS } from '@shared/network';
import { expect, it } from 'vitest';
import { matchesHostList } from './host-pattern';
import { chooseProxy } from './proxy';
import { endpointOf } from './wire-url';

const at = (url: string) => endpointOf(new URL(url));
const proxyFor = (url: string, environment: NodeJS.ProcessEnv) =>
  chooseProxy(at(url), DEFAULT_NETWORK_SETTINGS, environment);

it.each([
  ['*', 'http://a.example', true],
  ['b.example, A.Example', 'http://a.example', true],
  ['a.example', 'http://api.a.example', true],
  ['.a.example', 'http://a.example', true],
  ['*.a.example', 'http://api.a.example', true],
  ['https://a.example/', 'https://a.example', true],
  ['a.example', 'http://aa.example', false],
  ['a.example:443', 'https://a.example', true],
  ['a.example:443', 'http://a.example', false],
  ['192.0.2.0/24', 'http://192.0.2.7', true],
  ['192.0.2.0/24', 'http://192.0.3.7', false],
  ['192.0.2.0/99, x/y', 'http://192.0.2.7', false],
  ['2.7', 'http://192.0.2.7', false],
  ['::1', 'http://[::1]:8080', true],
  ['[::1]:8080', 'http://[::1]:8080', true],
  ['2001:db8::/32', 'http://[2001:db8::7]', true],
  [' , ', 'http://a.example', false],
])('the list %j against %s is %s', (list, url, expected) => {
  expect(matchesHostList(list, at(url))).toBe(expected);
});

it('follows the environment by scheme, lower case first', () => {
  const environment = {
    http_proxy: 'plain.example:3128',
    HTTP_PROXY: 'unused.example',
    HTTPS_PROXY: 'https://tls.example',
    NO_PROXY: 'b.example',
  };
  expect(proxyFor('http://a.example', environment)).toMatchObject({
    host: 'plain.example',
    port: 3128,
    secure: false,
  });
  expect(proxyFor('https://a.example', environment)).toMatchObject({
    host: 'tls.example',
    port: 443,
    secure: true,
  });
  expect(proxyFor('https://b.example', environment)).toBeNull();
  expect(proxyFor('https://a.example', {})).toBeNull();
});

it('sends loopback only through a proxy that is on loopback too', () => {
  for (const url of ['http://127.0.0.1:1', 'http://localhost', 'http://[::1]']) {
    expect(proxyFor(url, { ALL_PROXY: 'proxy.example' })).toBeNull();
    expect(proxyFor(url, { ALL_PROXY: 'localhost:8888' })).toMatchObject({ port: 8888 });
  }
});

it('refuses a proxy that it cannot speak to, without quoting its password', () => {
  expect(() => proxyFor('http://a.example', { ALL_PROXY: 'socks5://u:hidden@proxy.example' })).toThrow(
    /^The proxy in the environment is not an http or https URL\.$/,
  );
});
