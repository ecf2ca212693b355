import type { Report } from './report';

// Sending encodes spaces and non-ASCII, and leaves these alone. The braces of a variable stand for its value.
const SENT_AS_TYPED = /["$+/:;<>?@[\\\]^`{|}]|=[^=]*=/;

/** For a client that is set to percent-encode the query. A remark is due only where that changes the bytes. */
export function noteQueryEncoding(url: string, report: Report, alsoEncoded?: RegExp): void {
  const [, query = ''] = url.replace(/#.*/s, '').split(/\?(.*)/s, 2);
  if (query.split('&').some((pair) => SENT_AS_TYPED.test(pair)) || alsoEncoded?.test(query)) {
    report.warn(
      'Automatic URL encoding was dropped: the query and its variables are sent as typed, and a + means a space.',
    );
  }
}
