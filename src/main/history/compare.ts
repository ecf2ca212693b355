import type { Difference, HistoryComparison } from '@shared/history';
import { withheldKeys } from '@shared/withheld';
import { compareBaseStrings } from '../problems/compare';
import { byLabel, requestFacts, responseFacts } from './facts';
import type { OpenedEntry } from './history';

const MAX_FINDINGS = 8;
const MAX_SHOWN_LENGTH = 2000;
const MAX_QUOTED_LENGTH = 60;
/** Less than this between two clocks is within any server's tolerance. */
const NOTABLE_SKEW_SECONDS = 30;

type Facts = Map<string, string>;

const firstRequest = ({ exchange }: OpenedEntry) => exchange.hops[0]?.request;

function shownFacts(entry: OpenedEntry): Facts {
  const request = firstRequest(entry);
  return byLabel(request ? requestFacts(request) : []);
}

function differingLabels(left: Facts, right: Facts): string[] {
  const labels = new Set([...left.keys(), ...right.keys()]);
  return [...labels].filter((label) => left.get(label) !== right.get(label));
}

/** Long values are cut to the stretch where they begin to differ. */
function difference(label: string, leftFacts: Facts, rightFacts: Facts): Difference {
  const [left, right] = [leftFacts.get(label), rightFacts.get(label)];
  let shared = 0;
  while (shared < (left?.length ?? 0) && left?.[shared] === right?.[shared]) shared++;
  const start = shared > MAX_SHOWN_LENGTH / 2 ? shared - MAX_QUOTED_LENGTH : 0;
  const end = start + MAX_SHOWN_LENGTH;
  const cut = (text?: string) =>
    text === undefined ? null : `${start ? '…' : ''}${text.slice(start, end)}${text.length > end ? '…' : ''}`;
  return { label, left: cut(left), right: cut(right) };
}

function describe(
  label: string,
  left: string | undefined,
  right: string | undefined,
  secret: boolean,
): string {
  if (left === undefined || right === undefined)
    return `Only ${left === undefined ? 'B' : 'A'} has the ${label}.`;
  if (!left || !right) return `The ${label} is empty in ${left ? 'B' : 'A'}.`;
  if (left.trim() === right.trim()) return `The ${label} differs only in white space at its start or end.`;
  if (left.toLowerCase() === right.toLowerCase()) return `The ${label} differs only in upper and lower case.`;
  const quotable = !secret && Math.max(left.length, right.length) <= MAX_QUOTED_LENGTH;
  return quotable ? `The ${label} is “${left}” in A and “${right}” in B.` : `The ${label} differs.`;
}

function stampFindings(left: OpenedEntry, right: OpenedEntry): string[] {
  const parameter = (entry: OpenedEntry, wanted: string) =>
    firstRequest(entry)?.trace?.parameters.find(({ name }) => name === wanted)?.value;
  const skew = (entry: OpenedEntry) =>
    Math.round(Number(parameter(entry, 'oauth_timestamp')) - entry.exchange.sentAt / 1000);
  const position = (seconds: number) =>
    Math.abs(seconds) <= 1 ? 'level with' : `${Math.abs(seconds)} s ${seconds > 0 ? 'ahead of' : 'behind'}`;
  const findings: string[] = [];
  const nonce = parameter(left, 'oauth_nonce');
  if (nonce && nonce === parameter(right, 'oauth_nonce')) {
    findings.push('Both have the same nonce, and a server accepts a nonce only once.');
  }
  if (Math.abs(skew(left) - skew(right)) > NOTABLE_SKEW_SECONDS) {
    findings.push(
      `A’s timestamp was ${position(skew(left))} this machine’s clock, and B’s ${position(skew(right))} it.`,
    );
  }
  return findings;
}

/** What two requests did differently. Secrets are compared, but never shown. */
export function compareEntries(left: OpenedEntry, right: OpenedEntry): HistoryComparison {
  const shown = [shownFacts(left), shownFacts(right)] as const;
  const hidden = [...left.hidden, ...right.hidden];
  const lost = new Set(hidden.filter(([, value]) => withheldKeys(value).length > 0).map(([label]) => label));
  const revealed = (facts: Facts, entry: OpenedEntry): Facts =>
    new Map([...facts, ...entry.hidden.filter(([label]) => !lost.has(label))]);
  const actual = [revealed(shown[0], left), revealed(shown[1], right)] as const;
  const isSecret = (label: string) => hidden.some(([hiddenLabel]) => hiddenLabel === label);
  // Two markers that are the same stand for the same secret, even one that is gone.
  const markersDiffer = differingLabels(new Map(left.hidden), new Map(right.hidden));

  const labels = differingLabels(...actual);
  const findings = [
    ...stampFindings(left, right),
    ...labels.map((label) => describe(label, actual[0].get(label), actual[1].get(label), isSecret(label))),
  ];
  const traces = [firstRequest(left)?.trace, firstRequest(right)?.trace] as const;
  const responses = [byLabel(responseFacts(left.exchange)), byLabel(responseFacts(right.exchange))] as const;
  return {
    left: left.summary,
    right: right.summary,
    findings: findings.slice(0, MAX_FINDINGS),
    unchecked: markersDiffer.filter((label) => lost.has(label) && !labels.includes(label)),
    baseStrings:
      traces[0] && traces[1]
        ? compareBaseStrings(traces[0].baseString, traces[1].baseString, ['A', 'B'])
        : null,
    request: labels.map((label) => difference(label, ...shown)),
    response: differingLabels(...responses).map((label) => difference(label, ...responses)),
  };
}
