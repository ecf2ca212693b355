import { LIMITS } from '@shared/limits';
import { isProblemCode, type Problem, type ReportField } from '@shared/problem';
import type { TextResponse } from '@shared/wire';
import { type BodyDocument, readDocument } from './body/document';
import { estimateServerTime, inferFromDateHeader, isOutsideUsualWindow, readClock, type Sent } from './clock';
import { compareBaseStrings } from './compare';
import { readChallenges } from './report/challenge';
import { fieldValue, readCode, readDetails } from './report/details';
import { readBodyReport } from './report/in-body';
import { reviewReport } from './report/notes';
import { belongsToReport } from './report/parameters';
import { type Finding, inferFromBody, inferFromFields } from './vocabulary/infer';

/** A successful response is parsed only if it holds one of these. MediaWiki, Flickr and LTI tools refuse with 200. */
const CLUE = /oauth_problem|mwoauth|signature base string|^Error: |"stat": ?"fail"/i;

/**
 * The problem that a response reports, in `oauth_problem` or in its provider's own words.
 * Given the request as well, it compares clocks and base strings.
 */
export function findProblem(response: TextResponse, sent?: Sent): Problem | null {
  const { status, headers } = response;
  const body = response.body.slice(0, LIMITS.responsePreviewBytes);
  const worthReading = status === null || status >= 400 || CLUE.test(body);
  const document = worthReading ? readDocument(body, status) : null;

  const challenges = readChallenges(headers);
  if (!worthReading && challenges.length === 0) return null;
  const finding =
    readReport(challenges, document) ??
    (document && inferFromBody(document, status)) ??
    inferFromFields(challenges);
  if (!sent) return finding?.problem ?? null;
  const problem = finding?.problem ?? (status === 401 ? inferFromDateHeader(headers, sent) : null);
  if (!problem) return null;

  const serverTime = finding?.serverTime ?? estimateServerTime(headers, problem.acceptableTimestamps);
  return withRequestEvidence(problem, sent, serverTime);
}

function readReport(challenges: ReportField[], document: BodyDocument | null): Finding | null {
  const inHeader = challenges.filter(({ name }) => belongsToReport(name));
  const fields = document ? [...inHeader, ...readBodyReport(document)] : inHeader;
  const reported = fieldValue(fields, 'oauth_problem');
  if (reported === undefined) return null;

  const details = readDetails(fields);
  const code = readCode(reported);
  const sentence = isProblemCode(code)
    ? null
    : inferFromFields(fields.filter(({ value }) => value === reported));
  const notes = reviewReport(code, details, fields);
  return { ...sentence, problem: { code, ...sentence?.problem, ...details, fields, notes } };
}

function withRequestEvidence(problem: Problem, sent: Sent, serverTime: number | undefined): Problem {
  const clock = readClock(sent, serverTime);
  // A provider with one answer for everything may be hiding a clock error behind it.
  const clockMatters =
    problem.code === 'timestamp_refused' || (problem.inferred && isOutsideUsualWindow(clock));
  const ours = sent.request.trace?.baseString;
  const theirs = problem.serverBaseString;
  return {
    ...problem,
    ...(clock && clockMatters && { clock }),
    ...(ours && theirs && { comparison: compareBaseStrings(ours, theirs, ['ours', 'the server’s']) }),
  };
}
