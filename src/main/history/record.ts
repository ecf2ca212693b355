import type { Exchange } from '@shared/exchange';
import type { HistoryEntry, HistorySummary } from '@shared/history';
import type { RequestDraft, RequestScope } from '@shared/request';
import type { Pair } from '@shared/wire';
import type { SecretValues } from '@shared/withheld';
import { hashBody } from '../oauth/signature';
import type { ResolvedRequest } from '../requests/context';
import { authSecrets, redact } from '../secrets/redact';
import { splitSecrets } from '../secrets/split';
import { byLabel, requestFacts } from './facts';

export interface SentRequest {
  name: string;
  draft: RequestDraft;
  scope: RequestScope | null;
  resolved: Pick<ResolvedRequest, 'request' | 'secrets'>;
  exchange: Exchange;
}

/** What history keeps in the vault rather than in its own files. */
export interface Credentials {
  /** Those typed into the draft, to reopen it. */
  draft: SecretValues;
  /** The request's facts that redaction changed, to tell whether two requests used the same secrets. */
  sent: Pair[];
}

const MAX_FACT_LENGTH = 500;
const MAX_URL_LENGTH = 2000;
const MAX_SEARCHED_LENGTH = 2000;

export function toRecord({ name, draft, scope, resolved, exchange }: SentRequest) {
  const known = [...authSecrets(resolved.request.auth), ...resolved.secrets];
  const { open, secrets } = splitSecrets(draft, known);
  const entry: HistoryEntry = { ...redact({ name, exchange }, known), draft: open, scope };
  const credentials: Credentials = { draft: secrets, sent: hiddenFacts(exchange, entry.exchange) };
  return { entry, credentials };
}

function hiddenFacts(original: Exchange, redacted: Exchange): Pair[] {
  const facts = ({ hops: [first] }: Exchange) => byLabel(first ? requestFacts(first.request) : []);
  const shown = facts(redacted);
  // A long value, such as a body, would swell the vault, and its digest tells as much.
  const short = (value: string) =>
    value.length > MAX_FACT_LENGTH ? hashBody(Buffer.from(value), 'sha256') : value;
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
