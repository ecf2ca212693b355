import { STATUS_CODES } from 'node:http';
import { DRAFT_2007_NUMBERS, type ProblemCode } from '@shared/problem';
import type { SandboxSettings } from '@shared/sandbox/config';
import type { Pair } from '@shared/wire';
import { encodeXML } from 'entities/escape';
import { formatAuthorizationHeader } from '../../oauth/authorization-header';
import { messagePage } from '../http/pages';
import { formReply, type Reply, textReply, typedReply, withHeader } from '../http/reply';
import { type Call, isProtocolParameter, parameterValue } from './call';
import type { Refusal } from './refusal';

/** RFC 5849 §3.2 sets these apart from 401, and RFC 6585 the two that pass with time. */
const STATUSES: Partial<Record<ProblemCode, number>> = {
  version_rejected: 400,
  parameter_absent: 400,
  parameter_rejected: 400,
  signature_method_rejected: 400,
  consumer_key_refused: 429,
  user_refused: 429,
};

/** Clients give up on a response whose headers pass 16 KiB, and encoding can triple a value twice over. */
const MAX_HEADER_VALUE_BYTES = 2048;

/** Words a refusal as the Problem Reporting extension does, in the form that the settings choose. */
export function reportProblem(call: Call, refusal: Refusal): Reply {
  const { reportForm, realm } = call.config.settings;
  const status = statusOf(call, refusal);
  const fields = problemFields(refusal, call.config.settings);
  const wantsStatusInBody = !['false', '0', undefined].includes(
    parameterValue(call, 'oauth_error_in_response_body'),
  );
  const statusFields: Pair[] = [
    ['oauth_error_code', String(status)],
    ['oauth_error_text', STATUS_CODES[status] ?? ''],
  ];
  const bodyFields = wantsStatusInBody ? [...fields, ...statusFields] : fields;

  if (reportForm === 'xml') return challenge(xmlReply(bodyFields, status), realm, []);
  if (reportForm === 'body') return challenge(formReply(bodyFields, status), realm, []);
  const headerIsEnough = reportForm === 'header' && !wantsStatusInBody && fields.every(fitsInHeader);
  const reply = headerIsEnough
    ? textReply(status, STATUS_CODES[status] ?? '')
    : formReply(bodyFields, status);
  return challenge(reply, realm, fields);
}

/** For the authorize page, which a person reads. The header still tells a program. */
export function reportProblemAsPage(call: Call, refusal: Refusal): Reply {
  const { settings } = call.config;
  const page = messagePage(STATUSES[refusal.code] ?? 401, refusal.code, settings.advice || refusal.message);
  return challenge(page, settings.realm, problemFields(refusal, settings));
}

/** A request with no credentials at all is not malformed, so it is challenged. */
function statusOf({ parameters }: Call, { code }: Refusal): number {
  return parameters.some(isProtocolParameter) ? (STATUSES[code] ?? 401) : 401;
}

function problemFields({ code, fields, message }: Refusal, { reportForm, advice }: SandboxSettings): Pair[] {
  // The draft numbered only ten of the problems; the rest keep their names.
  const number = reportForm === '2007' ? DRAFT_2007_NUMBERS[code] : undefined;
  return [
    ['oauth_problem', number ? String(number) : code],
    ...fields,
    ['oauth_problem_advice', advice || message],
  ];
}

function fitsInHeader([, value]: Pair): boolean {
  return Buffer.byteLength(value) <= MAX_HEADER_VALUE_BYTES;
}

function challenge(reply: Reply, realm: string, fields: Pair[]): Reply {
  const header = formatAuthorizationHeader(fields.filter(fitsInHeader), realm);
  return withHeader(reply, 'WWW-Authenticate', header.trimEnd());
}

function xmlReply(fields: Pair[], status: number): Reply {
  const lines = fields.map(
    ([name, value]) => `  <oauth_parameter name="${name}">${encodeXML(value)}</oauth_parameter>\n`,
  );
  return typedReply(status, 'application/xml; charset=utf-8', `<response>\n${lines.join('')}</response>\n`);
}
