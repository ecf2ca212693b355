import { defined } from '@shared/defined';
import {
  DRAFT_2007_NUMBERS,
  isProblemCode,
  PROBLEM_CODES,
  type ProblemDetails,
  type ReportField,
} from '@shared/problem';
import { parseForm } from '../../oauth/form';
import { formDecode } from '../../oauth/percent';
import { ECHO_PARAMETERS } from './parameters';

const VERSION_RANGE = /^(\d+(?:\.\d+)?) ?- ?(\d+(?:\.\d+)?)$/;
const TIMESTAMP_RANGE = /^(\d{1,15}) ?- ?(\d{1,15})$/;

/** The first one counts, and the header's fields come before the body's. */
export function fieldValue(fields: readonly ReportField[], name: string): string | undefined {
  return fields.find((field) => field.name === name && field.value !== '')?.value;
}

/** A known name in any case, or a number from the 2007 draft. Anything else is kept as it is. */
export function readCode(reported: string): string {
  const name = reported.trim().toLowerCase();
  if (isProblemCode(name)) return name;
  return PROBLEM_CODES.find((code) => DRAFT_2007_NUMBERS[code]?.toString() === name) ?? reported;
}

/** Each field has been decoded once already; the two lists need it a second time. */
export function readDetails(fields: readonly ReportField[]): ProblemDetails {
  const value = (name: string) => fieldValue(fields, name);
  const [, lowest, highest] = VERSION_RANGE.exec(value('oauth_acceptable_versions')?.trim() ?? '') ?? [];
  const [, earliest, latest] = TIMESTAMP_RANGE.exec(value('oauth_acceptable_timestamps')?.trim() ?? '') ?? [];
  const absent = value('oauth_parameters_absent');
  const rejected = value('oauth_parameters_rejected');
  const errorCode = value('oauth_error_code')?.trim() ?? '';

  const details: ProblemDetails = {
    advice: value('oauth_problem_advice'),
    acceptableVersions: lowest && highest ? [lowest, highest] : undefined,
    acceptableTimestamps: earliest && latest ? [Number(earliest), Number(latest)] : undefined,
    parametersAbsent: absent?.split('&').filter(Boolean).map(formDecode),
    parametersRejected: rejected ? parseForm(rejected) : undefined,
    errorCode: /^\d{1,9}$/.test(errorCode) ? Number(errorCode) : undefined,
    errorText: value('oauth_error_text'),
    serverBaseString: ECHO_PARAMETERS.map(value).find(Boolean),
  };
  return defined(details);
}
