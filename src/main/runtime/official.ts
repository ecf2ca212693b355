import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachePath } from './cache';

const packageIn = (project: string) => join(project, 'node_modules', 'electron');

/**
 * A clone has the electron package. An installed command keeps it in the user's cache instead: the subcommands then
 * install with no dependencies at all, and the download works where only root may write to the install.
 */
function projectWithElectron(appRoot: string): { folder: string; range?: string } {
  if (existsSync(packageIn(appRoot))) return { folder: appRoot };
  const range: string = JSON.parse(readFileSync(join(appRoot, 'package.json'), 'utf8')).devDependencies
    .electron;
  return { folder: cachePath(`official-${range.replace(/^\D+/, '')}`), range };
}

export function officialExecutable(appRoot: string): string | undefined {
  const folder = packageIn(projectWithElectron(appRoot).folder);
  // The installer writes path.txt last, so a download that was cut short does not count.
  if (!existsSync(join(folder, 'path.txt'))) return undefined;
  const executable = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(executable) ? executable : undefined;
}

/** Runs a command, and returns the cause if it fails. */
function attempt(cwd: string, command: string, args: string[]): string | undefined {
  // npm is a batch file on Windows.
  const shell = process.platform === 'win32' && command === 'npm';
  const { status, stderr, error } = spawnSync(command, args, { cwd, shell, encoding: 'utf8' });
  if (status === 0) return undefined;
  return error?.message ?? /^.*error.*$/im.exec(stderr)?.[0] ?? stderr.trim();
}

function installPackage(folder: string, range: string): string | undefined {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: { electron: range } }));
  return attempt(folder, 'npm', ['install', '--ignore-scripts', '--no-audit', '--loglevel=error']);
}

/** Runs the electron package's own installer, and returns the cause if that fails. */
export function downloadOfficial(appRoot: string): string | undefined {
  console.error('Downloading Electron…');
  const { folder, range } = projectWithElectron(appRoot);
  const failure = range === undefined ? undefined : installPackage(folder, range);
  return failure ?? attempt(packageIn(folder), process.execPath, ['install.js']);
}
