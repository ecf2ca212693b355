import type { Exchange } from '@shared/exchange';
import type { HistoryEntry, HistorySummary } from '@shared/history';
import type { RequestDraft, RequestScope } from '@shared/request';
import type { Pair } from '@shared/wire';
import { hashBody } from '../oauth/signature';
import { findProblem } from '../problems/find';
import type { ResolvedRequest } from '../requests/context';
import { authSecrets, redact } from '../secrets/redact';
import type { Withholder } from '../secrets/withholder';
import { byLabel, requestFacts } from './facts';

export interface SentRequest {
  name: string;
  draft: RequestDraft;
  scope: RequestScope | null;
  resolved: Pick<ResolvedRequest, 'request' | 'secrets'>;
  exchange: Exchange;
}

export interface HistoryRecord extends HistoryEntry {
  /** The request's facts that redaction changed, withheld. They tell whether two requests used the same secrets. */
  hidden: Pair[];
}

const MAX_HIDDEN_LENGTH = 500;
const MAX_URL_LENGTH = 2000;
const MAX_SEARCHED_LENGTH = 2000;

export function toRecord(sent: SentRequest, withholder: Withholder): HistoryRecord {
  const { draft, scope, resolved } = sent;
  const known = [...authSecrets(resolved.request.auth), ...resolved.secrets];
  const { name, exchange } = redact({ name: sent.name, exchange: sent.exchange }, known);
  return {
    name,
    draft: withholder.split(draft, known),
    scope,
    exchange: withProblemRelocated(exchange),
    hidden: hiddenFacts(sent.exchange, exchange).map(([label, value]) => [label, withholder.withhold(value)]),
  };
}

/** A problem points into the response by offsets, which redaction has shifted. */
function withProblemRelocated(exchange: Exchange): Exchange {
  const response = exchange.hops.at(-1)?.response;
  if (!exchange.problem || !response) return exchange;
  return { ...exchange, problem: { ...exchange.problem, fields: findProblem(response)?.fields ?? [] } };
}

function hiddenFacts(original: Exchange, redacted: Exchange): Pair[] {
  const facts = ({ hops: [first] }: Exchange) => byLabel(first ? requestFacts(first.request) : []);
  const shown = facts(redacted);
  // A long value, such as a body, would swell the vault, and its digest tells as much.
  const short = (value: string) =>
    value.length > MAX_HIDDEN_LENGTH ? hashBody(Buffer.from(value), 'sha256') : value;
  return [...facts(original)]
    .filter(([label, value]) => shown.has(label) && shown.get(label) !== value)
    .map(([label, value]) => [label, short(value)]);
}

export function summarize(id: string, { name, exchange }: HistoryEntry): HistorySummary {
  const { sentAt, hops, problem, failure } = exchange;
  const request = hops[0]?.request;
  return {
    id,
    sentAt,
    name,
    method: request?.method ?? '',
    url: request?.url.slice(0, MAX_URL_LENGTH) ?? '',
    status: hops.at(-1)?.response?.status ?? null,
    trouble: problem?.code ?? failure?.message ?? '',
  };
}

/** What a search looks through besides the summary: the start of the request and of the response. */
export function searchedText({ exchange: { hops } }: HistoryEntry): string {
  const response = hops.at(-1)?.response;
  return [hops[0]?.request.raw, response?.statusText, response?.binary ? '' : response?.body]
    .map((text = '') => text.slice(0, MAX_SEARCHED_LENGTH))
    .join('\n');
}
