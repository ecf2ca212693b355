import { SANDBOX_CREDENTIALS } from '@shared/example';
import { SANDBOX_ROUTES } from '@shared/sandbox/defaults';
import { type Command, InvalidArgumentError } from 'commander';
import { mismatchedBaseString, summarize } from '../../sandbox/log/describe';
import { type Sandbox, startSandbox, type Visit } from '../../sandbox/server';
import { colors } from '../colors';
import { addCredentialOptions, type CredentialFlags } from '../credential-options';
import { print, printable } from '../io';
import { addProviderOptions, type ProviderFlags, readSetup } from '../sandbox-options';

const DEFAULT_PORT = 5849;

interface Flags extends CredentialFlags, ProviderFlags {
  port?: number;
  json?: boolean;
}

export function define(command: Command): void {
  const { consumerKey, token } = SANDBOX_CREDENTIALS;
  command
    .description('run a local OAuth 1.0a provider')
    .option('--port <n>', `0 picks a free one (default: ${DEFAULT_PORT} if it is free)`, parsePort)
    .option('--json', 'print one line, { origin }, and no log')
    .addHelpText(
      'after',
      `\nBy default the consumer is ${consumerKey} and the token is ${token}.\nThe secret of each is its name followed by "-secret".`,
    );
  addProviderOptions(addCredentialOptions(command)).action(serve);
}

async function serve(flags: Flags): Promise<void> {
  const options = { ...(await readSetup(flags)), onVisit: flags.json ? undefined : printVisit };
  const sandbox = await startSandbox({
    ...options,
    port: flags.port ?? DEFAULT_PORT,
    orAnyPort: flags.port === undefined,
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, sandbox.close);
  if (flags.json) print(JSON.stringify({ origin: sandbox.origin }));
  else printWelcome(sandbox);
}

function printWelcome({ origin, config }: Sandbox): void {
  const { consumers, tokens } = config();
  const rows = {
    'Request token': origin + SANDBOX_ROUTES.requestToken,
    Authorize: origin + SANDBOX_ROUTES.authorize,
    'Access token': origin + SANDBOX_ROUTES.accessToken,
    Resources: `${origin}${SANDBOX_ROUTES.api}…`,
    'Consumer key': consumers[0]?.key,
    Token: tokens[0]?.key,
  };
  print(`The sandbox is listening on ${colors.bold(origin)} (Ctrl+C stops it).\n`);
  for (const [label, value = ''] of Object.entries(rows))
    print(`  ${colors.dim(label.padEnd(14))} ${printable(value)}`);
  print();
}

function printVisit(visit: Visit): void {
  const { at, status, method, target, problem, reason } = summarize(visit);
  const paint = status < 400 ? colors.green : colors.red;
  const time = new Date(at).toTimeString().slice(0, 8);
  print(`${colors.dim(time)} ${paint(status)} ${printable(method ? `${method} ${target}` : '(unreadable)')}`);
  const notes = [[problem, reason].filter(Boolean).join(': '), mismatchedBaseString(visit)];
  for (const note of notes.filter(Boolean)) print(`${' '.repeat(13)}${printable(note)}`);
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}
