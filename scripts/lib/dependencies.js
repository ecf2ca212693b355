import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT, runOrExit } from './shell.js';

function packagesIn(lockfile) {
  const path = join(ROOT, lockfile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

function matchesLockfile() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

/** Installs the locked packages, unless they are there already. */
export function ensureDependencies() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`OAuth Workbench needs Node 20.19 or later, and this is ${process.version}.`);
  }
  if (matchesLockfile()) return;
  // No package needs its install script. --global=false undoes what "npm install -g" hands down to us.
  runOrExit('npm', [
    'ci',
    '--include=dev',
    '--ignore-scripts',
    '--global=false',
    '--no-audit',
    '--loglevel=error',
  ]);
}
