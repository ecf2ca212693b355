import { describeLead, describeTimestamp } from '@shared/clock';
import { invalidInput } from '@shared/failure';
import { LIMITS } from '@shared/limits';
import type { Problem } from '@shared/problem';
import type { TextResponse } from '@shared/wire';
import type { Command } from 'commander';
import { parseRawResponse } from '../../http/parse/raw-response';
import { decodeSavedResponse } from '../../http/parse/saved-response';
import { estimateServerTime } from '../../problems/clock';
import { findProblem } from '../../problems/find';
import { problemToJson } from '../../problems/json';
import { markNegativeResult, print, printJson, readInputBytes } from '../io';
import { formatProblem } from '../problem-text';

export function define(command: Command): void {
  command
    .description('explain the OAuth problem in a response')
    .argument('<file>', 'a raw HTTP response, or only its body; - reads standard input')
    .option('--json', 'print one JSON document')
    .action(inspect);
}

async function inspect(file: string, options: { json?: boolean }): Promise<void> {
  const response = await readResponse(file);
  const { status } = response;
  const problem = findProblem(response);
  if (problem || (status ?? 0) >= 400) markNegativeResult();
  if (options.json) return printJson({ status, problem: problemToJson(problem) });

  const paragraphs = [
    status && `HTTP ${status}`,
    problem ? formatProblem(problem) : 'The response reports no OAuth problem.',
    describeClock(response, problem),
  ];
  print(paragraphs.filter(Boolean).join('\n\n'));
}

async function readResponse(file: string): Promise<TextResponse> {
  const text = await decodeSavedResponse(await readInputBytes(file, LIMITS.pasteBytes));
  if (!text.trim()) throw invalidInput('There is no response to inspect: the input is empty.');
  return parseRawResponse(text);
}

/** A saved response does not say when it was received, so only the reader can tell a gap from a clock error. */
function describeClock({ status, headers }: TextResponse, problem: Problem | null): string | undefined {
  const clockIsSuspect = problem ? problem.code === 'timestamp_refused' : status === 401;
  const serverTime = estimateServerTime(headers, problem?.acceptableTimestamps);
  if (!clockIsSuspect || serverTime === undefined) return undefined;
  const lead = describeLead(Date.now() / 1000 - serverTime);
  return `The server’s clock read about ${describeTimestamp(serverTime)}. This machine’s is now ${lead} that; if the response is fresh, that is the clock error.`;
}
