import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { CLI, cleanEnv, type Env } from './project';

export interface ProcessOptions {
  env?: Env;
  cwd?: string;
  /** Written to standard input. */
  input?: string | Uint8Array;
}

export interface Finished {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  pid: number;
  /** What the `ready` pattern matched. */
  match: RegExpExecArray;
  /** Ends the process with SIGTERM. */
  stop(): Promise<Finished>;
}

function start(command: string, args: string[], { env, cwd, input }: ProcessOptions) {
  const child: ChildProcessWithoutNullStreams = spawn(command, args, { env: cleanEnv(env), cwd });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text: string) => {
      output[stream] += text;
    });
  }
  // A program may well end without reading all of its input.
  child.stdin.on('error', () => {}).end(input);
  const finished = once(child, 'close').then(([code]): Finished => ({ code, ...output }));
  return { child, output, finished };
}

export function runProcess(command: string, args: string[], options: ProcessOptions = {}): Promise<Finished> {
  return start(command, args, options).finished;
}

/** Starts a server and waits until it prints `ready`, on either stream. */
export function startProcess(
  command: string,
  args: string[],
  ready: RegExp,
  options: ProcessOptions = {},
): Promise<Running> {
  const { child, output, finished } = start(command, args, options);
  const stop = () => {
    child.kill();
    return finished;
  };
  return new Promise((resolve, reject) => {
    const check = () => {
      const match = ready.exec(output.stdout) ?? ready.exec(output.stderr);
      if (!match) return;
      for (const stream of [child.stdout, child.stderr]) stream.off('data', check);
      resolve({ pid: Number(child.pid), match, stop });
    };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', check);
    finished.then(
      ({ stderr }) => reject(new Error(`${command} ended before it was ready.\n${stderr}`)),
      reject,
    );
  });
}

/** Runs the built command line under plain Node. */
export function runCli(args: string[], options?: ProcessOptions): Promise<Finished> {
  return runProcess(process.execPath, [CLI, ...args], options);
}

export function startCli(args: string[], ready: RegExp, options?: ProcessOptions): Promise<Running> {
  return startProcess(process.execPath, [CLI, ...args], ready, options);
}
