import { describeLead, sentParameter } from '@shared/clock';
import type { Exchange } from '@shared/exchange';

const MAX_QUOTED_LENGTH = 60;
/** Less than this between two clocks is within any server's tolerance. */
const NOTABLE_SKEW_SECONDS = 30;

export function describeDifference(
  label: string,
  a: string | undefined,
  b: string | undefined,
  isSecret: boolean,
): string {
  if (a === undefined || b === undefined) return `Only ${a === undefined ? 'B' : 'A'} has the ${label}.`;
  if (!a || !b) return `The ${label} is empty in ${a ? 'B' : 'A'}.`;
  if (a.trim() === b.trim()) return `The ${label} differs only in white space at its start or end.`;
  if (a.toLowerCase() === b.toLowerCase()) return `The ${label} differs only in upper and lower case.`;
  const quotable = !isSecret && Math.max(a.length, b.length) <= MAX_QUOTED_LENGTH;
  return quotable ? `The ${label} is “${a}” in A and “${b}” in B.` : `The ${label} differs.`;
}

const parameter = ({ hops: [first] }: Exchange, name: string) => first && sentParameter(first.request, name);

/** Nonces and timestamps are meant to differ, so they matter only when they do not differ as they should. */
export function describeStamps(a: Exchange, b: Exchange): string[] {
  const lead = (exchange: Exchange) =>
    Number(parameter(exchange, 'oauth_timestamp')) - Math.floor(exchange.sentAt / 1000);
  const findings: string[] = [];
  const nonce = parameter(a, 'oauth_nonce');
  if (nonce && nonce === parameter(b, 'oauth_nonce')) {
    findings.push('Both have the same nonce, which a server may accept only once.');
  }
  if (Math.abs(lead(a) - lead(b)) > NOTABLE_SKEW_SECONDS) {
    for (const [name, seconds] of [
      ['A', lead(a)],
      ['B', lead(b)],
    ] as const) {
      if (Math.abs(seconds) > 1)
        findings.push(`${name}’s timestamp was ${describeLead(seconds)} this machine’s clock.`);
    }
  }
  return findings;
}
