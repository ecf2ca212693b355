import type { OAuth1Auth, Placement, Row } from '@shared/request';
import { newOAuth1Auth } from '@shared/request-defaults';
import { DIGESTS, type Digest, definitionIn, SIGNATURE_METHODS } from '@shared/signature-methods';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type CredentialFlags, readCredentials } from './credential-options';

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

export function parseCustomMethod(text: string): NonNullable<OAuth1Auth['customMethod']> {
  const definition = definitionIn(text);
  if (definition) return definition;
  throw new InvalidArgumentError(`Write hmac- or rsa-, then one of ${DIGESTS.join(', ')}.`);
}

function collectParameter(text: string, earlier: Row[] = []): Row[] {
  const equals = text.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Write it as name=value.');
  return [...earlier, { name: text.slice(0, equals), value: text.slice(equals + 1), enabled: true }];
}
