import { type Check, type Diagnosis, type Finding, LOGGED_TITLES, type ShownKey } from '@shared/diagnosis';
import { colors } from './colors';
import { printable } from './io';
import { joinParagraphs, list } from './layout';

const VERDICT_COLORS = { valid: colors.green, explained: colors.yellow, unexplained: colors.red };
const CHECK_MARKS: Record<Check['status'], string> = {
  warn: colors.yellow('!'),
  unknown: colors.dim('?'),
  pass: colors.green('✓'),
};

/** A diagnosis for people to read. */
export function formatDiagnosis(diagnosis: Diagnosis, showSecrets = false): string {
  const { verdict, headline, summary, captured, expected, explanations, logged } = diagnosis;
  const key = (label: string, shown: ShownKey | null) =>
    shown ? [value(label, showSecrets ? shown.text : shown.masked)] : [];
  const signatureIsSecret = captured.signatureMethod.startsWith('PLAINTEXT') && !showSecrets;
  const paragraphs = [
    [
      `${colors.bold(VERDICT_COLORS[verdict](verdict))}  ${colors.bold(headline)}`,
      prose(summary),
      ...diagnosis.notes.map((note) => colors.dim(prose(note))),
    ],
    ...explanations.map((explanation, index) => [
      ...(explanations.length > 1 ? [colors.dim(`Explanation ${index + 1} of ${explanations.length}`)] : []),
      ...explanation.mistakes.flatMap((finding) => formatFinding(finding, true)),
      value('Their base string', explanation.baseString),
      ...key('Their key', explanation.key),
    ]),
    [
      value('Right base string', expected.baseString),
      ...key('Right key', expected.key),
      ...(expected.signature && !signatureIsSecret ? [value('Right signature', expected.signature)] : []),
    ],
    ...logged.map(({ side, summary: about, departures, comparison }) => [
      colors.bold(LOGGED_TITLES[side]),
      prose(about),
      ...departures.flatMap((findings, index) => [
        ...(index > 0 ? ['or, equally:'] : []),
        ...findings.flatMap((finding) => formatFinding(finding, false)),
      ]),
      ...(departures.length > 0
        ? []
        : comparison.differences.map((difference) => `- ${printable(difference)}`)),
    ]),
    list('Ruled out', diagnosis.ruledOut.map(prose)),
    list('What would settle it', diagnosis.nextSteps.map(prose)),
    [
      colors.dim('Besides the signature:'),
      ...diagnosis.checks.map(
        ({ status, topic, message }) => `${CHECK_MARKS[status]} ${topic}: ${prose(message)}`,
      ),
    ],
  ];
  return joinParagraphs(paragraphs);
}

function formatFinding({ id, title, where, fix, likelyCalls }: Finding, withFix: boolean): string[] {
  return [
    `${colors.bold(title)} ${colors.dim(`(${id})`)}`,
    `  ${prose(where)}`,
    ...(likelyCalls.length > 0 ? [`  ${colors.dim('Likely call:')} ${likelyCalls.join('; ')}`] : []),
    ...(withFix ? [`  ${colors.dim('Fix:')} ${prose(fix)}`] : []),
  ];
}

const value = (label: string, text: string) => `${colors.dim(`${label}:`)} ${printable(text)}`;

/** Without colour, the backticks stay to mark the code. */
function prose(sentence: string): string {
  const text = printable(sentence);
  return colors.isColorSupported ? text.replace(/`([^`]*)`/g, (_, code) => colors.cyan(code)) : text;
}
