import { expect, runCli, test } from './support';

const RESPONSE = [
  'HTTP/1.1 400 Bad Request',
  'WWW-Authenticate: OAuth realm="x", oauth_problem="9", oauth_acceptable_timestamps="1700000000-1700000600"',
  '',
  'oauth_problem=9&oauth_problem_advice=Check%0Ayour+%1B%5B2Jclock',
].join('\r\n');

async function inspect(input, ...flags) {
  const { code, stdout, stderr } = await runCli(['inspect', '-', ...flags], { input });
  return { code, stderr, output: flags.includes('--json') && stdout ? JSON.parse(stdout) : stdout };
}

test('inspect prints a report as JSON, whatever the file’s encoding', async () => {
  for (const input of [RESPONSE, Buffer.from(`\ufeff${RESPONSE}`, 'utf16le')]) {
    expect(await inspect(input, '--json')).toMatchObject({
      code: 1,
      output: {
        status: 400,
        problem: {
          code: 'timestamp_refused',
          acceptableTimestamps: [1700000000, 1700000600],
          advice: 'Check\nyour \u001b[2Jclock',
        },
      },
    });
  }
});

test('inspect believes a declared charset, and guesses none', async () => {
  const xml =
    '<response><oauth_problem>1</oauth_problem><oauth_problem_advice>Expiré</oauth_problem_advice></response>';
  const declared = Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`, 'latin1');
  expect((await inspect(declared, '--json')).output.problem.advice).toBe('Expiré');
  expect(await inspect(Buffer.from(xml, 'latin1'))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('UTF-8'),
  });
});

test('inspect explains a report to people, and lets no escape reach the terminal', async () => {
  const { output } = await inspect(RESPONSE);
  expect(output).toContain('2023-11-14 22:13:20 UTC to 2023-11-14 22:23:20 UTC');
  expect(output).toContain('your \\x1b[2Jclock');
});

test('inspect’s exit code tells a success, a rejection and bad input apart', async () => {
  const outcome = async (input) => {
    const { code, output } = await inspect(input, '--json');
    return [code, output];
  };
  expect(await outcome('HTTP/1.1 200 OK\n\nAbout oauth_problem')).toEqual([
    0,
    { status: 200, problem: null },
  ]);
  expect(await outcome('HTTP/1.1 401 Unauthorized\n\n')).toEqual([1, { status: 401, problem: null }]);
  expect(await outcome('oauth_problem=odd')).toEqual([1, { status: null, problem: { code: 'odd' } }]);
  expect(await outcome('\n')).toEqual([2, '']);
  expect(await runCli(['inspect', 'missing.txt'])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('does not exist'),
  });
});
