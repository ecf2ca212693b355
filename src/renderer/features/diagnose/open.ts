// The ways into Diagnose from the rest of the window.
import { captureOf } from '@shared/abridged-body';
import type { DiagnoseInput } from '@shared/diagnosis';
import type { Exchange, ResponseView } from '@shared/exchange';
import type { RequestDraft, RequestScope } from '@shared/request';
import { formatResponseHead } from '@shared/response-head';
import { attempt } from '../../lib/ipc';
import { showView } from '../../lib/navigation';
import { runDiagnosis, secretFields, useDiagnose } from './store';

const LONGEST_RESPONSE_BODY = 256 * 1024;
/** The body is shown unpacked, so the headers that describe its packing no longer apply. */
const PACKING_HEADER = /^(?:content-length|content-encoding|transfer-encoding)$/i;

type Captured = Omit<DiagnoseInput, 'secrets'> & Partial<DiagnoseInput>;

/** Fills the view in, shows it, and starts the search. */
export function diagnoseCaptured({
  request,
  response = '',
  baseString = '',
  dialect = '',
  secrets = {},
}: Captured): void {
  const form = { request, response, baseString, dialect: dialect === 'rfc5849' ? '' : dialect };
  useDiagnose.setState({ form: { ...form, ...secretFields(secrets) } });
  showView('diagnose');
  void runDiagnosis();
}

/** Diagnoses the last hop of something that was sent, with the credentials that `draft` has now. */
export async function diagnoseExchange(
  { hops }: Exchange,
  { auth }: RequestDraft,
  scope: RequestScope | null,
): Promise<void> {
  const hop = hops.at(-1);
  if (!hop) return;
  diagnoseCaptured({
    request: captureOf(hop.request),
    response: hop.response ? rawResponse(hop.response) : '',
    ...(await attempt('diagnose.credentials', { auth, scope })),
  });
}

function rawResponse(response: ResponseView): string {
  const headers = response.headers.filter(([name]) => !PACKING_HEADER.test(name));
  const body = response.binary ? '' : response.body.slice(0, LONGEST_RESPONSE_BODY);
  return `${formatResponseHead({ ...response, headers })}\r\n\r\n${body}`;
}
