import type { Exchange, Hop } from '@shared/exchange';
import type { HistoryEntry, HistorySummary } from '@shared/history';
import type { RequestDraft, RequestScope } from '@shared/request';
import { REDACTED } from '@shared/secrets';
import { joinSecrets, replaceWithheld, type SecretValues } from '@shared/withheld';
import { findProblem } from '../problems/find';
import type { ResolvedRequest } from '../requests/context';
import { authSecrets, redact } from '../secrets/redact';
import { type FoundSecret, replaceSecrets } from '../secrets/replace';
import type { Withholder } from '../secrets/withholder';

export interface SentRequest {
  name: string;
  draft: RequestDraft;
  scope: RequestScope | null;
  resolved: Pick<ResolvedRequest, 'request' | 'secrets'>;
  exchange: Exchange;
}

/** An entry as it is stored, with those of its withheld secrets that the vault still has. */
export interface Recalled {
  summary: HistorySummary;
  stored: HistoryEntry;
  secrets: SecretValues;
}

const IN_A_REQUEST = /^exchange\.hops\.\d+\.request\./;
const HEX_COLUMNS = /^[0-9a-f]{8} {2}((?:[0-9a-f]{2} )+)/gm;
const KEPT_OF_LONG_BODY = 128 * 1024;
/** Searched for secrets and then dropped, with the first half of any secret that the cut went through. */
const MARGIN = 8 * 1024;
const MAX_URL_LENGTH = 2000;
const MAX_SEARCHED_LENGTH = 2000;

export const masked = <T>(data: T): T => replaceWithheld(data, () => REDACTED);

/** The secrets that were sent are withheld, so the steps can be shown again. Those that came back are dropped. */
export function toStored(
  { draft, scope, resolved, ...sent }: SentRequest,
  withholder: Withholder,
): HistoryEntry {
  const known = [...authSecrets(resolved.request.auth), ...resolved.secrets];
  const hide = ({ path, value }: FoundSecret) =>
    IN_A_REQUEST.test(path) ? withholder.withhold(value) : REDACTED;
  const cut = sent.exchange.hops.map((hop) => abridged(hop, KEPT_OF_LONG_BODY + MARGIN));
  const { name, exchange } = replaceSecrets(
    { ...sent, exchange: { ...sent.exchange, hops: cut } },
    hide,
    known,
  );
  const hops = exchange.hops.map((hop) => withoutDumpedSecrets(abridged(hop, -MARGIN), known));
  return {
    name,
    draft: withholder.split(draft, known),
    scope,
    exchange: withProblemRelocated({ ...exchange, hops }),
  };
}

/** A secret that is gone is masked in the steps, but keeps its marker in the draft, where it stops a send. */
export function reopen({ stored, secrets }: Recalled): HistoryEntry {
  const entry = joinSecrets(stored, secrets);
  return { ...entry, exchange: masked(entry.exchange) };
}

/** Shortens a text body that the window could not show whole either. `end` is as for `slice`. */
function abridged({ request, response }: Hop, end: number): Hop {
  if (!response?.truncated || response.binary) return { request, response };
  return { request, response: { ...response, body: response.body.slice(0, end) } };
}

/** A hex dump cuts a secret into pieces that no search finds, so its bytes are searched instead. */
function withoutDumpedSecrets({ request, response }: Hop, known: string[]): Hop {
  if (!response?.binary) return { request, response };
  const hex = Array.from(response.body.matchAll(HEX_COLUMNS), ([, row = '']) => row.replaceAll(' ', ''));
  const text = Buffer.from(hex.join(''), 'hex').toString();
  if (redact(text, known) === text) return { request, response };
  const notes = [...response.notes, 'The body held a secret, so history did not keep it.'];
  return { request, response: { ...response, body: '', notes } };
}

/** A problem points into the response by offsets, which redaction has shifted. */
function withProblemRelocated(exchange: Exchange): Exchange {
  const response = exchange.hops.at(-1)?.response;
  if (!exchange.problem || !response) return exchange;
  return { ...exchange, problem: { ...exchange.problem, fields: findProblem(response)?.fields ?? [] } };
}

export function summarize(id: string, { name, exchange }: HistoryEntry): HistorySummary {
  const { sentAt, hops, problem, failure } = exchange;
  const request = hops[0]?.request;
  return {
    id,
    sentAt,
    name,
    method: request?.method ?? '',
    url: masked(request?.url ?? '').slice(0, MAX_URL_LENGTH),
    status: hops.at(-1)?.response?.status ?? null,
    trouble: problem?.code ?? failure?.message ?? '',
  };
}

/** What a search looks through besides the summary: the start of the request and of the response. */
export function searchedText({ exchange: { hops } }: HistoryEntry): string {
  const response = hops.at(-1)?.response;
  return [masked(hops[0]?.request.raw), response?.statusText, response?.binary ? '' : response?.body]
    .map((text = '') => text.slice(0, MAX_SEARCHED_LENGTH))
    .join('\n');
}
