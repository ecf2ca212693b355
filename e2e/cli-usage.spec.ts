import manifest from '../package.json' with { type: 'json' };
import { expect, runCli, test } from './support';

test('help lists every command, and the version is the package’s', async () => {
  const { code, stdout } = await runCli(['--help']);
  expect(code).toBe(0);
  for (const name of ['sign', 'send', 'inspect', 'diagnose', 'sandbox', 'import', 'run']) {
    expect(stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
  }
  expect(await runCli(['--version'])).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: '' });
});

test('bad usage or input exits with 2 and one message, with no stack trace', async ({ tempDir }) => {
  for (const [args, message] of [
    [['sing'], /^error: unknown command 'sing'\n\(Did you mean sign\?\)\n$/],
    [['sign'], /^error: missing required argument .*\n$/],
    [['inspect', '-', '--nonsense'], /^error: unknown option '--nonsense'\n$/],
    [['inspect', 'absent.txt'], /^error: Cannot read absent.txt: it does not exist.\n$/],
    [['inspect', '.'], /^error: Cannot read \.: it is a folder.\n$/],
  ]) {
    expect(await runCli(args, { cwd: tempDir })).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  }
});

test('standard input may be UTF-16, is bounded, and cannot steer the terminal', async () => {
  const advice = '\u001b[2J\u009b2J';
  const body = `\ufeffoauth_problem=token_rejected&oauth_problem_advice=${encodeURIComponent(advice)}`;
  const input = Buffer.from(body, 'utf16le');
  const [json, text] = [
    await runCli(['inspect', '-', '--json'], { input }),
    await runCli(['inspect', '-'], { input, env: { CI: 'true' } }),
  ];
  expect(JSON.parse(json.stdout).problem.advice).toBe(advice);
  expect(text.stdout).toContain('\\x1b[2J\\x9b2J');
  expect(json.stdout + text.stdout).not.toMatch(/[^\P{Cc}\n]/u);

  const tooLarge = await runCli(['inspect', '-'], { input: Buffer.alloc(65 * 2 ** 20, 'a') });
  expect(tooLarge).toMatchObject({ code: 2, stderr: expect.stringContaining('larger than the limit') });
});

test('standard input cannot be two inputs, and an endless file is refused', async () => {
  const twice = await runCli(['diagnose', '-', '--response', '-'], { input: 'GET / HTTP/1.1' });
  expect(twice).toMatchObject({ code: 2, stderr: expect.stringContaining('only once') });
  const endless = await runCli(['import', '/dev/zero', '--out', 'unused']);
  expect(endless).toMatchObject({ code: 2, stderr: expect.stringContaining('larger than the limit') });
});

test('with no display, the window says what to do', async () => {
  test.skip(process.platform !== 'linux', 'Only Linux can be without a display.');
  const result = await runCli([], { env: { DISPLAY: '', WAYLAND_DISPLAY: '' } });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(/no display.*xvfb-run/) });
});
