import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findElectron } from '../../src/main/runtime/resolve';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'out', 'main', 'cli.cjs');

export type Env = Record<string, string>;

export function electronPath(): string {
  const executable = findElectron(ROOT);
  if (!executable) throw new Error('Electron is not installed. Run "npm run setup".');
  return executable;
}

/** This process's environment without the proxies and credentials of whoever runs the tests. */
export function cleanEnv(extra: Env = {}): Env {
  const personal = /^((https?|all|no)_proxy|OAUTH_(?!WORKBENCH_).*|ELECTRON_RUN_AS_NODE|FORCE_COLOR)$/i;
  const kept = Object.entries(process.env).filter(([name]) => !personal.test(name));
  return { ...(Object.fromEntries(kept) as Env), ...extra };
}
