import type { Difference, HistoryComparison } from '@shared/history';
import { joinSecrets, withheldKeys } from '@shared/withheld';
import { compareBaseStrings } from '../problems/compare';
import { byLabel, requestFacts, responseFacts } from './facts';
import { masked, type Recalled } from './record';
import { describeDifference, describeStamps } from './words';

const MAX_SHOWN_LENGTH = 2000;
const CONTEXT_LENGTH = 60;

type Facts = Map<string, string>;

function sideOf({ stored: { exchange }, secrets }: Recalled) {
  const request = exchange.hops[0]?.request;
  const stored = request ? requestFacts(request) : [];
  const labelled = (show: (value: string) => string) =>
    byLabel(stored.map(([label, value]) => [masked(label), show(value)]));
  return {
    actual: labelled((value) => joinSecrets(value, secrets)),
    shown: labelled(masked),
    baseString: masked(request?.trace?.baseString),
    response: byLabel(masked(responseFacts(exchange))),
  };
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
  const start = shared > MAX_SHOWN_LENGTH / 2 ? shared - CONTEXT_LENGTH : 0;
  const end = start + MAX_SHOWN_LENGTH;
  const cut = (text?: string) =>
    text === undefined ? null : `${start ? '…' : ''}${text.slice(start, end)}${text.length > end ? '…' : ''}`;
  return { label, left: cut(left), right: cut(right) };
}

/** What two requests did differently. Secrets are compared, but never shown. */
export function compareEntries(left: Recalled, right: Recalled): HistoryComparison {
  const [a, b] = [sideOf(left), sideOf(right)];
  const isLost = (label: string) => withheldKeys([a.actual.get(label), b.actual.get(label)]).length > 0;
  const isUnchecked = (label: string) => isLost(label) && a.shown.get(label) === b.shown.get(label);
  const isSecret = (label: string) =>
    [a, b].some(({ actual, shown }) => actual.get(label) !== shown.get(label));

  const differing = differingLabels(a.actual, b.actual);
  const labels = differing.filter((label) => !isUnchecked(label));
  return {
    left: left.summary,
    right: right.summary,
    findings: [
      ...describeStamps(masked(left.stored.exchange), masked(right.stored.exchange)),
      ...labels.map((label) =>
        describeDifference(label, a.actual.get(label), b.actual.get(label), isSecret(label)),
      ),
    ],
    unchecked: differing.filter(isUnchecked),
    baseStrings:
      a.baseString && b.baseString ? compareBaseStrings(a.baseString, b.baseString, ['A', 'B']) : null,
    request: labels.map((label) => difference(label, a.shown, b.shown)),
    response: differingLabels(a.response, b.response).map((label) =>
      difference(label, a.response, b.response),
    ),
  };
}
