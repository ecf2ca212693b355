// How `send` and `run` reach a server.
import { invalidInput } from '@shared/failure';
import { DEFAULT_NETWORK_SETTINGS, type NetworkSettings } from '@shared/network';
import type { RequestSettings } from '@shared/request';
import { DEFAULT_SETTINGS } from '@shared/request-defaults';
import { type Command, InvalidArgumentError } from 'commander';
import { secretOption } from './credential-options';

export interface NetworkFlags {
  timeout?: number;
  insecure?: boolean;
  /** False for `--no-proxy`. */
  proxy?: string | false;
  cacert?: string;
  cert?: string;
  key?: string;
  certPassphrase?: string;
}

export function addNetworkOptions(command: Command): Command {
  return command
    .optionsGroup('Network:')
    .option('--timeout <seconds>', 'give up on a request after this long; 0 waits for ever', parseSeconds)
    .option('-k, --insecure', 'do not verify the server’s TLS certificate')
    .option('--proxy <url>', 'an HTTP(S) proxy, instead of HTTP_PROXY and HTTPS_PROXY')
    .option('--no-proxy', 'connect directly, whatever the environment says')
    .option('--cacert <file>', 'trust these authorities besides the built-in ones')
    .option('--cert <file>', 'a client certificate, PEM or PKCS#12')
    .option('--key <file>', 'the key of the client certificate, if it is in a file of its own')
    .addOption(secretOption('--cert-passphrase <text>', 'opens the client certificate or its key'))
    .optionsGroup('Options:');
}

/** The client certificate is offered to `host`, which is written as in NO_PROXY. */
export function networkSettingsFrom(flags: NetworkFlags, host = '*'): NetworkSettings {
  const { proxy, cacert = '', cert, key = '', certPassphrase = '' } = flags;
  if (key && !cert)
    throw invalidInput('--key needs --cert.', { hint: 'To sign with RSA, use --private-key.' });
  return {
    ...DEFAULT_NETWORK_SETTINGS,
    ...(proxy !== undefined && { proxyMode: proxy ? 'manual' : 'off', proxyUrl: proxy || '' }),
    noProxy: process.env.no_proxy || process.env.NO_PROXY || '',
    caFile: cacert,
    clientCertificates: cert ? [{ host, certFile: cert, keyFile: key, passphrase: certPassphrase }] : [],
  };
}

/** A request's own settings, overridden by the flags that were given. */
export function requestSettingsFrom(flags: NetworkFlags, own = DEFAULT_SETTINGS): RequestSettings {
  return {
    ...own,
    timeoutMs: flags.timeout === undefined ? own.timeoutMs : Math.ceil(flags.timeout * 1000),
    verifyTls: own.verifyTls && !flags.insecure,
  };
}

/** Makes a flag repeatable. */
export const collect = (value: string, earlier: string[] = []) => [...earlier, value];

function parseSeconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds.');
}
