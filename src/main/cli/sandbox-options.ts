import { defined } from '@shared/defined';
import type { Consumer, SandboxSettings, Token } from '@shared/sandbox/config';
import {
  CONSUMER_STATUSES,
  DEFAULT_SANDBOX_SETTINGS as DEFAULTS,
  REPORT_FORMS,
  type SandboxSetup,
  splitList,
  TOKEN_STATUSES,
} from '@shared/sandbox/defaults';
import { SIGNATURE_METHODS } from '@shared/signature-methods';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { parsePrivateKey, publicPem } from '../oauth/rsa-key';
import { type CredentialFlags, readCredentials } from './credential-options';
import { parseCustomMethod } from './signing-options';

type SameName = 'reportForm' | 'realm' | 'accessorSecrets' | 'sessionHandles';
type SameNameIfGiven =
  'dialect' | 'advice' | 'autoApprove' | 'refuseUser' | 'strictNonces' | 'requireBodyHash';

export interface ProviderFlags
  extends Pick<SandboxSettings, SameName>,
    Partial<Pick<SandboxSettings, SameNameIfGiven>> {
  methods?: string[];
  customMethod?: SandboxSettings['customMethods'];
  window: number;
  clockSkew?: number;
  versions?: Pick<SandboxSettings, 'minVersion' | 'maxVersion'>;
  requireParameter?: string[];
  rejectParameter?: string[];
  tokenLifetime?: number;
  consumerStatus?: Consumer['status'];
  tokenStatus?: Token['status'];
}

export function addProviderOptions(command: Command): Command {
  return command
    .optionsGroup('Verifying:')
    .option(
      '--methods <names>',
      'the accepted signature methods, separated by commas (default: all)',
      collectList,
    )
    .option(
      '--custom-method <name=family-digest>',
      'also accept this, as in X-SIG=hmac-sha384',
      collectMethod,
    )
    .option('--dialect <name>', 'verify by a provider’s rules instead of RFC 5849')
    .option('--window <seconds>', 'how far off a timestamp may be', parseInteger, DEFAULTS.windowSeconds)
    .option(
      '--versions <lowest-highest>',
      'the accepted values of oauth_version (default: 1.0)',
      parseVersions,
    )
    .option('--strict-nonces', 'refuse a repeated nonce even under a new timestamp')
    .option('--require-body-hash', 'demand oauth_body_hash with any body but a form')
    .option('--no-accessor-secrets', 'switch the Accessor Secret extensions off')
    .optionsGroup('Issuing tokens:')
    .option('--auto-approve', 'allow access without showing the authorize page')
    .option('--token-lifetime <seconds>', 'make new access tokens expire', parseInteger)
    .option('--no-session-handles', 'do not renew tokens')
    .optionsGroup('Reporting problems:')
    .addOption(
      new Option('--report-form <form>', 'where a problem is reported')
        .choices(REPORT_FORMS)
        .default(DEFAULTS.reportForm),
    )
    .option('--realm <realm>', 'the realm of WWW-Authenticate', DEFAULTS.realm)
    .option('--advice <text>', 'send this as oauth_problem_advice')
    .optionsGroup('Setting up problems:')
    .option('--clock-skew <seconds>', 'run the server’s clock ahead, or behind if negative', parseInteger)
    .addOption(
      new Option('--consumer-status <status>', 'the state of the consumer').choices(CONSUMER_STATUSES),
    )
    .addOption(
      new Option('--token-status <status>', 'the state of the ready-made token').choices(TOKEN_STATUSES),
    )
    .option('--require-parameter <names>', 'demand these under /api/', collectList)
    .option('--reject-parameter <names>', 'refuse these under /api/', collectList)
    .option('--refuse-user', 'let no user authorize')
    .optionsGroup('Options:');
}

export async function readSetup(flags: ProviderFlags & CredentialFlags): Promise<SandboxSetup> {
  const credentials = await readCredentials(flags);
  const { consumerKey, consumerSecret, token, tokenSecret, accessorSecret, privateKey } = credentials;
  const publicKey =
    credentials.publicKey ??
    (privateKey && publicPem(parsePrivateKey(privateKey, credentials.privateKeyPassphrase)));
  // With a public key and no secret, nothing but RSA proves who is calling.
  const rsaOnly = publicKey && consumerSecret === undefined && accessorSecret === undefined;
  const rsaMethods = SIGNATURE_METHODS.filter(({ family }) => family === 'rsa').map(({ name }) => name);
  const { reportForm, realm, accessorSecrets, sessionHandles, dialect, advice } = flags;
  const { autoApprove, refuseUser, strictNonces, requireBodyHash } = flags;
  return {
    settings: defined({
      ...{ reportForm, realm, accessorSecrets, sessionHandles, dialect, advice },
      ...{ autoApprove, refuseUser, strictNonces, requireBodyHash, ...flags.versions },
      signatureMethods: flags.methods ?? (rsaOnly ? rsaMethods : undefined),
      customMethods: flags.customMethod,
      windowSeconds: flags.window,
      clockSkewSeconds: flags.clockSkew,
      requiredParameters: flags.requireParameter,
      rejectedParameters: flags.rejectParameter,
      tokenLifetimeSeconds: flags.tokenLifetime,
    }),
    // As in `sign`, a key that comes without its secret has an empty one.
    consumer: defined({
      key: consumerKey,
      secret: consumerSecret ?? (consumerKey && ''),
      accessorSecret,
      publicKey,
      status: flags.consumerStatus,
    }),
    token: defined({
      key: token || undefined,
      secret: tokenSecret ?? (token ? '' : undefined),
      status: flags.tokenStatus,
    }),
  };
}

function parseInteger(text: string): number {
  if (/^[+-]?\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of seconds.');
}

function parseVersions(text: string): ProviderFlags['versions'] {
  const [, minVersion, maxVersion] = /^([^-]+)(?:-(.+))?$/.exec(text) ?? [];
  if (!minVersion) throw new InvalidArgumentError('Write it as in 1.0-1.2.');
  return { minVersion, maxVersion: maxVersion ?? minVersion };
}

function collectList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...splitList(text)];
}

function collectMethod(text: string, earlier: SandboxSettings['customMethods'] = []) {
  // A method that is named after its definition, as HMAC-SHA384 is, needs no more than the name.
  const [name = '', definition = name] = text.split('=');
  return [...earlier, { name, ...parseCustomMethod(definition) }];
}
