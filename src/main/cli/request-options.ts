import { invalidInput } from '@shared/failure';
import { DEFAULT_NETWORK_SETTINGS, type NetworkSettings } from '@shared/network';
import type { OAuth1Auth, Placement, RequestSettings, Row } from '@shared/request';
import { DEFAULT_SETTINGS, newOAuth1Auth } from '@shared/request-defaults';
import { DIGESTS, type Digest, SIGNATURE_METHODS } from '@shared/signature-methods';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { keyFileText } from '../requests/private-key';
import { readInputBytes } from './io';

export interface CredentialFlags {
  consumerKey?: string;
  consumerSecret?: string;
  token?: string;
  tokenSecret?: string;
  accessorSecret?: string;
  privateKey?: string;
  privateKeyPassphrase?: string;
  publicKey?: string;
}

export interface SigningFlags {
  signatureMethod: string;
  customMethod?: OAuth1Auth['customMethod'];
  placement: Placement;
  realm?: string;
  callback?: string;
  verifier?: string;
  nonce?: string;
  timestamp?: string;
  oauthVersion: boolean;
  oauthParam?: Row[];
  emptyToken?: boolean;
  bodyHash?: boolean;
  bodyHashDigest?: Digest;
  dialect?: string;
}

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

const CREDENTIALS: [flags: string, description: string][] = [
  ['--consumer-key <key>', 'the consumer key'],
  ['--consumer-secret <secret>', 'the consumer secret'],
  ['--token <token>', 'the token'],
  ['--token-secret <secret>', 'the token secret'],
  ['--accessor-secret <secret>', 'the secret of the Accessor methods'],
  ['--private-key <file>', 'an RSA private key, PKCS#1 or PKCS#8'],
  ['--private-key-passphrase <text>', 'opens an encrypted private key'],
  ['--public-key <file>', 'an RSA public key or certificate, to verify with'],
];

/** `--consumer-key` can also be given as OAUTH_CONSUMER_KEY, and so on. */
function secretOption(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`OAUTH_${option.name().toUpperCase().replaceAll('-', '_')}`);
}

export function addCredentialOptions(command: Command): Command {
  command.optionsGroup('Credentials:');
  for (const [flags, description] of CREDENTIALS) command.addOption(secretOption(flags, description));
  return command.optionsGroup('Options:');
}

/** The credentials that were given, with the text of each key in place of its file name. */
export async function readCredentials(flags: CredentialFlags): Promise<CredentialFlags> {
  // CI systems keep a key in a variable, not in a file.
  const readKey = async (source?: string) =>
    !source || source.includes('-----BEGIN') ? source : keyFileText(await readInputBytes(source));
  const { consumerKey, consumerSecret, token, tokenSecret, accessorSecret, privateKeyPassphrase } = flags;
  const texts = { consumerKey, consumerSecret, token, tokenSecret, accessorSecret, privateKeyPassphrase };
  const keys = { privateKey: await readKey(flags.privateKey), publicKey: await readKey(flags.publicKey) };
  return Object.fromEntries(Object.entries({ ...texts, ...keys }).filter(([, value]) => value !== undefined));
}

export function addSigningOptions(command: Command): Command {
  const methods = SIGNATURE_METHODS.map(({ name }) => name).join(', ');
  return command
    .optionsGroup('Signing:')
    .option('--signature-method <name>', methods, 'HMAC-SHA1')
    .option(
      '--custom-method <family-digest>',
      'defines any other method, as in hmac-sha384',
      parseCustomMethod,
    )
    .addOption(
      new Option('--placement <place>', 'where the OAuth parameters go')
        .choices(['header', 'query', 'body'])
        .default('header'),
    )
    .option('--realm <realm>', 'the realm of the Authorization header')
    .option('--callback <url>', 'oauth_callback')
    .option('--verifier <code>', 'oauth_verifier')
    .option('--nonce <nonce>', 'pin oauth_nonce')
    .option('--timestamp <seconds>', 'pin oauth_timestamp')
    .option('--no-oauth-version', 'leave oauth_version out')
    .option('--oauth-param <name=value>', 'a further protocol parameter (repeatable)', collectParameter)
    .option('--empty-token', 'send oauth_token even when it is empty')
    .option('--body-hash', 'send oauth_body_hash, with the digest of the signature method')
    .addOption(
      new Option('--body-hash-digest <digest>', 'send oauth_body_hash with this digest').choices(DIGESTS),
    )
    .option('--dialect <name>', 'sign by a provider’s rules instead of RFC 5849')
    .optionsGroup('Options:');
}

export async function readAuth(flags: CredentialFlags & SigningFlags): Promise<OAuth1Auth> {
  const { publicKey: _, ...credentials } = await readCredentials(flags);
  const { signatureMethod, placement, customMethod = null } = flags;
  const { realm = '', callback = '', verifier = '', nonce = '', timestamp = '', dialect = '' } = flags;
  return newOAuth1Auth({
    ...credentials,
    ...{ signatureMethod, customMethod, placement, realm, callback, verifier, nonce, timestamp, dialect },
    version: flags.oauthVersion ? '1.0' : '',
    extraParams: flags.oauthParam ?? [],
    sendEmptyToken: flags.emptyToken ?? false,
    bodyHash: flags.bodyHashDigest ?? (flags.bodyHash ? 'auto' : 'off'),
  });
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

export function parseCustomMethod(text: string): NonNullable<OAuth1Auth['customMethod']> {
  for (const family of ['hmac', 'rsa'] as const) {
    const digest = DIGESTS.find((name) => `${family}-${name}` === text.toLowerCase());
    if (digest) return { family, digest };
  }
  throw new InvalidArgumentError(`Write hmac- or rsa-, then one of ${DIGESTS.join(', ')}.`);
}

function collectParameter(text: string, earlier: Row[] = []): Row[] {
  const equals = text.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Write it as name=value.');
  return [...earlier, { name: text.slice(0, equals), value: text.slice(equals + 1), enabled: true }];
}
