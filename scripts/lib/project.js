import { join } from 'node:path';
import { ensureDependencies } from './dependencies.js';
import { fail, ROOT, run } from './shell.js';
import { ensureSystemPackages } from './system-packages.js';

/** Runs a program from node_modules and returns its exit code. */
export function runTool(name, args, env) {
  return run('npm', ['exec', '--no', '--global=false', '--', name, ...args], env);
}

export function build() {
  return runTool('electron-vite', ['build', '--logLevel', 'warn']);
}

/** The app's own module for finding Electron, loaded from source so that it works before the first build. */
export async function loadRuntime() {
  ensureDependencies();
  const { runnerImport } = await import('vite');
  return (await runnerImport(join(ROOT, 'src/main/runtime/resolve.ts'))).module;
}

/** Installs whatever is missing of the npm packages, the given system packages and Electron, and says where Electron is. */
export async function setUp(systemPackages) {
  const { folderOf, resolveElectron } = await loadRuntime();
  ensureSystemPackages(systemPackages);
  const executable = await resolveElectron(ROOT).catch((error) => fail(error.message));
  return { executable, folder: folderOf(executable) };
}
