import type { Sandbox } from '../../sandbox/server';

let running: Promise<Sandbox> | undefined;

export async function sandboxOrigin(): Promise<string> {
  running ??= import('../../sandbox/server').then(({ startSandbox }) => startSandbox());
  return (await running).origin;
}

export const sandboxHandlers = {};
