import type { RunResult } from '@shared/run';

/** XML 1.0 has no way to write these, even as references. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const escaped = (text: string) =>
  text.replace(UNWRITABLE, '\ufffd').replace(/[<>&"\t\n\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const attributes = (values: Record<string, string | number>) =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${escaped(String(value))}"`)
    .join('');

const seconds = (results: RunResult[]) =>
  (results.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000).toFixed(3);

/** A wrong answer is a failure; no answer is an error. */
function totals(results: RunResult[]) {
  const errors = results.filter(({ failure }) => failure).length;
  const failures = results.filter(({ reason }) => reason).length - errors;
  return { tests: results.length, failures, errors, time: seconds(results) };
}

function testCase(result: RunResult, classname: string): string {
  const { name, path, status, problem, failure, reason } = result;
  const opening = `    <testcase${attributes({ name, classname, file: path, time: seconds([result]) })}`;
  if (!reason) return `${opening}/>`;
  const tag = failure ? 'error' : 'failure';
  const type = failure?.code ?? problem?.code ?? `HTTP ${status}`;
  const detail = [reason, failure?.hint, problem?.advice].filter(Boolean).join(' ');
  return `${opening}>\n      <${tag}${attributes({ type, message: reason })}>${escaped(detail)}</${tag}>\n    </testcase>`;
}

/** One test suite for each folder. */
export function junitReport(name: string, results: RunResult[]): string {
  const suites = new Map<string, RunResult[]>();
  for (const result of results) {
    const suite = [name, ...result.folders].join(' / ');
    if (!suites.get(suite)?.push(result)) suites.set(suite, [result]);
  }
  const lines = [...suites].flatMap(([suite, members]) => [
    `  <testsuite${attributes({ name: suite, ...totals(members) })}>`,
    ...members.map((result) => testCase(result, suite)),
    '  </testsuite>',
  ]);
  const root = `<testsuites${attributes({ name, ...totals(results) })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...lines, '</testsuites>', ''].join('\n');
}
