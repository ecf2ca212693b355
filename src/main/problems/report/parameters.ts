/** The parameters of the Problem Reporting extension that a server sends. */
export const REPORT_PARAMETERS = [
  'oauth_problem',
  'oauth_problem_advice',
  'oauth_acceptable_versions',
  'oauth_acceptable_timestamps',
  'oauth_parameters_absent',
  'oauth_parameters_rejected',
  'oauth_error_code',
  'oauth_error_text',
] as const;

/** Outside the extension: where Jira, and Flickr and PHP, echo their base string. */
export const ECHO_PARAMETERS = ['oauth_signature_base_string', 'debug_sbs'] as const;

/** A real report has a handful. */
export const MOST_FIELDS = 64;

export function belongsToReport(name: string): boolean {
  return name.startsWith('oauth_') || name === 'debug_sbs';
}
