import type { SignedView, Warning } from '@shared/exchange';
import { MASK, maskSecrets, SECRET_PARAMETERS } from '@shared/mask';
import { digestLabel } from '@shared/signature-methods';
import { type Parameter, type SignatureTrace, STEP_IDS, type StepId } from '@shared/trace';
import { colors } from '../colors';
import { printable } from '../io';

interface Signed {
  trace: SignatureTrace;
  raw: string;
  /** Makes wire text fit to print. */
  show: (text: string) => string;
  /** The same for text that is a secret from end to end. */
  secret: (text: string) => string;
}

const ORIGIN_COLOURS = { query: colors.cyan, body: colors.yellow, oauth: colors.magenta };

const tinted = ({ origin }: Parameter, text: string) => ORIGIN_COLOURS[origin](text);
const labelled = (label: string, text: string) => `${colors.dim(label.padEnd(17))}${text}`;

const STEPS: Record<StepId, { title: string; section: string; lines: (signed: Signed) => string[] }> = {
  uri: {
    title: 'Method and base URI',
    section: '3.4.1.2',
    lines: ({ trace, show }) => [show(`${trace.method} ${trace.baseUri}`)],
  },
  collect: {
    title: 'Collect the parameters',
    section: '3.4.1.3.1',
    lines: ({ trace, show, secret }) => [
      ...trace.parameters.map((parameter) => {
        const { name, value } = parameter;
        const shown = SECRET_PARAMETERS.includes(name) ? secret(value) : show(value);
        const pair = `${show(name)}=${shown}`.replace(/\r?\n/g, '⏎');
        return `${tinted(parameter, parameter.origin.padEnd(5))}  ${pair}`;
      }),
      ...trace.omissions.map(({ name, reason }) => colors.dim(show(`Left out: ${name}. ${reason}`))),
    ],
  },
  encode: { title: 'Encode each name and value', section: '3.6', lines: encodingLines },
  sort: {
    title: 'Sort and join',
    section: '3.4.1.3.2',
    lines: ({ trace, show }) =>
      trace.sorted.map(({ parameter, name, value }) => tinted(parameter, show(`${name}=${value}`))),
  },
  base: { title: 'Base string', section: '3.4.1.1', lines: ({ trace, show }) => [show(trace.baseString)] },
  key: { title: 'Key', section: '3.4.2 to 3.4.4', lines: keyLines },
  signature: { title: 'Signature', section: '3.4.2 to 3.4.4', lines: signatureLines },
  wire: {
    title: 'On the wire',
    section: '3.5',
    lines: ({ raw, show }) => show(raw).trimEnd().split(/\r?\n/),
  },
};

export function terminalText(text: string, showSecrets = false): string {
  return printable(showSecrets ? text : maskSecrets(text));
}

/** The steps of a signature, for people to read. */
export function formatSteps({ trace, raw }: SignedView, showSecrets = false): string {
  const show = (text: string) => terminalText(text, showSecrets);
  if (!trace) return show(raw);
  const secret = (text: string) => (text === '' || showSecrets ? printable(text) || '(empty)' : MASK);
  const steps = STEP_IDS.map((id, index) => {
    const { title, section, lines } = STEPS[id];
    const departures = trace.departures
      .filter(({ step }) => step === id)
      .map(({ note }) => colors.yellow(show(note)));
    const heading = `${colors.bold(`${index + 1}  ${title}`)}  ${colors.dim(`RFC 5849 §${section}`)}`;
    return [heading, ...lines({ trace, raw, show, secret }), ...departures].join('\n   ');
  });
  return steps.join('\n\n');
}

export function printWarnings(warnings: readonly Warning[]): void {
  for (const { message } of warnings) process.stderr.write(`warning: ${printable(message)}\n`);
}

function encodingLines({ trace, show }: Signed): string[] {
  const changed = trace.encoded.filter(
    ({ parameter, name, value }) => name !== parameter.name || value !== parameter.value,
  );
  const unchanged = trace.encoded.length - changed.length;
  const summary = changed.length === 0 ? 'Nothing needs encoding.' : `Unchanged: ${unchanged}.`;
  return [
    ...changed.map(({ name, value }) => show(`${name}=${value}`).replace(/%[\dA-F]{2}/gi, colors.green)),
    colors.dim(summary),
  ];
}

function keyLines({ trace: { key, signatureMethod }, secret }: Signed): string[] {
  if (key.kind === 'rsa') {
    return [labelled('RSA private key', `${key.bits} bits`), labelled('SHA-256 of SPKI', key.fingerprint)];
  }
  return [
    labelled(signatureMethod.accessor ? 'accessor secret' : 'consumer secret', secret(key.clientSecret)),
    labelled('token secret', secret(key.tokenSecret)),
    labelled('key', secret(key.key)),
  ];
}

function signatureLines({
  trace: { signatureMethod, digestHex, signature },
  show,
  secret,
}: Signed): string[] {
  const { name, family, digest } = signatureMethod;
  if (family === 'plaintext') {
    return [labelled('method', `${name}: the key itself`), labelled('oauth_signature', secret(signature))];
  }
  return [
    labelled('method', show(`${name}: ${family.toUpperCase()} with ${digestLabel(digest)}`)),
    labelled('bytes', digestHex),
    labelled('oauth_signature', colors.bold(signature)),
  ];
}
