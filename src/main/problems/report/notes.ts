import { isProblemCode, PROBLEM_CODES, type ProblemDetails, type ReportField } from '@shared/problem';
import { compareVersions } from '@shared/version';
import { isInMilliseconds } from '../clock';
import { quote } from '../quote';
import { fieldValue } from './details';
import { REPORT_PARAMETERS } from './parameters';

const COMPANIONS = [
  { code: 'version_rejected', name: 'oauth_acceptable_versions', detail: 'acceptableVersions' },
  { code: 'timestamp_refused', name: 'oauth_acceptable_timestamps', detail: 'acceptableTimestamps' },
  { code: 'parameter_absent', name: 'oauth_parameters_absent', detail: 'parametersAbsent' },
  { code: 'parameter_rejected', name: 'oauth_parameters_rejected', detail: 'parametersRejected' },
] as const;

/** Where a report strays from the extension in a way that affects how to read it. */
export function reviewReport(
  code: string,
  details: ProblemDetails,
  fields: readonly ReportField[],
): string[] {
  return [
    ...reviewCode(code, fields),
    ...findDisagreements(fields),
    ...reviewCompanions(code, details, fields),
  ];
}

function reviewCode(code: string, fields: readonly ReportField[]): string[] {
  const reported = fieldValue(fields, 'oauth_problem')?.trim() ?? '';
  if (isProblemCode(code)) {
    return /^\d+$/.test(reported) ? [`The server sent the number ${reported}, from the 2007 draft.`] : [];
  }
  const similar = PROBLEM_CODES.find((known) => code.toLowerCase().includes(known));
  return similar ? [`Its name suggests ${similar}.`] : [];
}

function findDisagreements(fields: readonly ReportField[]): string[] {
  // A form body may spell a space as a plus, and some servers copy that body into the header.
  const comparable = ({ value }: ReportField) => value.replaceAll('+', ' ');
  return REPORT_PARAMETERS.flatMap((name) => {
    const [first, ...others] = fields.filter((field) => field.name === name && field.value !== '');
    const other = first && others.find((field) => comparable(field) !== comparable(first));
    if (!other) return [];
    const [used, ignored] = [quote(first.value), quote(other.value)];
    return first.place.in === other.place.in
      ? `The ${first.place.in} gives ${name} twice, as ${used} and ${ignored}. The first is used here.`
      : `The header and the body disagree: ${name} is ${used} in the header and ${ignored} in the body. The header’s is used here.`;
  });
}

function reviewCompanions(code: string, details: ProblemDetails, fields: readonly ReportField[]): string[] {
  const notes = COMPANIONS.flatMap((companion) => {
    if (details[companion.detail]) return [];
    const value = fieldValue(fields, companion.name);
    if (value) return `${companion.name} should be two numbers joined by a hyphen, but is ${quote(value)}.`;
    return companion.code === code ? `${companion.name} should come with ${code}, but is missing.` : [];
  });
  const { acceptableVersions: versions, acceptableTimestamps: timestamps } = details;
  if ((versions && compareVersions(...versions) > 0) || (timestamps && timestamps[0] > timestamps[1])) {
    notes.push('The accepted range ends before it starts, so nothing can satisfy it.');
  }
  if (timestamps && isInMilliseconds(timestamps))
    notes.push('The accepted times look like milliseconds, not seconds.');
  return notes;
}
