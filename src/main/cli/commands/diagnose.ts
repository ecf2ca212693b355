import { createPublicKey } from 'node:crypto';
import type { Diagnosis } from '@shared/diagnosis';
import { toFailure, WorkbenchError } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import type { Command } from 'commander';
import { diagnose } from '../../diagnose/diagnose';
import { decodeSavedResponse } from '../../http/parse/saved-response';
import { parsePrivateKey, parsePublicKey } from '../../oauth/rsa-key';
import { addCredentialOptions, type CredentialFlags, readCredentials } from '../credential-options';
import { formatDiagnosis } from '../diagnosis-text';
import { markNegativeResult, print, printJson, readInput, readInputBytes } from '../io';

interface Flags extends CredentialFlags {
  response?: string;
  baseString?: string;
  dialect?: string;
  showSecrets?: boolean;
  json?: boolean;
}

const FLAG_OF_FIELD = new Map([
  ['consumerSecret', '--consumer-secret'],
  ['publicKey', '--public-key'],
  ['response', '--response'],
  ['baseString', '--base-string'],
]);

const KEYS_DIFFER =
  'The private key does not belong to the public key, so a server with that public key refuses all that it signs.';

export function define(command: Command): void {
  command
    .description('find out why a captured request is rejected')
    .argument(
      '<file>',
      'raw HTTP, cURL, HAR, a signed URL, or a URL and its Authorization header; - reads standard input',
    )
    .option('--response <file>', 'the server’s response')
    .option('--base-string <text>', 'a base string from the log of either side')
    .option('--dialect <name>', 'judge by a provider’s rules instead of RFC 5849')
    .option('--show-secrets', 'print signing keys unmasked')
    .option('--json', 'print one JSON document');
  addCredentialOptions(command).action((file: string, flags: Flags) => run(file, flags).catch(withFlagName));
}

async function run(file: string, flags: Flags): Promise<void> {
  const {
    publicKey,
    privateKey,
    privateKeyPassphrase: passphrase,
    ...secrets
  } = await readCredentials(flags);
  // The server has only the public key, so that one decides. Its private half adds the expected signature.
  const keysDiffer =
    publicKey &&
    privateKey &&
    !createPublicKey(parsePrivateKey(privateKey, passphrase)).equals(parsePublicKey(publicKey));
  const diagnosis = diagnose({
    request: await readInput(file, LIMITS.pasteBytes),
    response:
      flags.response && (await decodeSavedResponse(await readInputBytes(flags.response, LIMITS.pasteBytes))),
    baseString: flags.baseString,
    secrets: { ...secrets, publicKey: keysDiffer ? publicKey : (privateKey ?? publicKey), passphrase },
    dialect: flags.dialect,
  });
  if (keysDiffer) diagnosis.notes.push(KEYS_DIFFER);
  if (diagnosis.verdict !== 'valid') markNegativeResult();
  if (flags.json) printJson(toJson(diagnosis));
  else print(formatDiagnosis(diagnosis, flags.showSecrets));
}

function withFlagName(error: unknown): never {
  const failure = toFailure(error);
  const flag = FLAG_OF_FIELD.get(failure.field ?? '');
  throw flag ? new WorkbenchError({ ...failure, message: `${flag}: ${failure.message}` }) : error;
}

/** Keys are left out, since this output tends to end up in logs. */
function toJson({
  verdict,
  summary,
  expected,
  explanations,
  logged,
  checks,
  notes,
  ruledOut,
  nextSteps,
  search,
}: Diagnosis) {
  const refusals = logged.filter(
    ({ side, baseString }) => side === 'server' && baseString !== expected.baseString,
  );
  return {
    verdict,
    summary,
    expected: { baseString: expected.baseString, signature: expected.signature },
    explanations: explanations.map(({ mistakes, baseString }) => ({ mistakes, baseString })),
    warnings: [
      ...refusals.map((log) =>
        [log.summary, ...(log.departures[0] ?? []).map(({ where }) => where)].join(' '),
      ),
      ...checks.filter(({ status }) => status === 'warn').map(({ message }) => message),
      ...notes,
    ],
    logged: logged.map(({ comparison: { differences }, ...log }) => ({ ...log, differences })),
    checks,
    ruledOut,
    nextSteps,
    search,
  };
}
