import { defined } from '@shared/defined';
import { type Command, Option } from 'commander';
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
export function secretOption(flags: string, description: string): Option {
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
  return defined({ ...texts, ...keys });
}
