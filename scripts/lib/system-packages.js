import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fail, runOrExit } from './shell.js';

export const APP_PACKAGES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libsecret-1-0', 'unzip'];

export const TEST_PACKAGES = [
  ...APP_PACKAGES,
  ...['xvfb', 'xauth', 'fonts-dejavu-core'],
  ...['python3-oauthlib', 'python3-requests-oauthlib', 'php-cli', 'php-oauth', 'php-curl'],
  ...['gnome-keyring', 'dbus', 'curl', 'openssl', 'git'],
];

// Debian 13 and Ubuntu 24.04 renamed some libraries for 64-bit time.
const namesOf = (name) => [name, `${name}t64`];

function installedPackages() {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is dpkg's own format syntax.
  const format = '${db:Status-Status} ${Package}\n';
  const { stdout } = spawnSync('dpkg-query', ['--show', '--showformat', format], { encoding: 'utf8' });
  return new Set(Array.from(stdout.matchAll(/^installed (.+)$/gm), ([, name]) => name));
}

function installableName(name) {
  const isKnown = (candidate) => spawnSync('apt-cache', ['show', candidate]).stdout?.length > 0;
  return namesOf(name).findLast(isKnown) ?? name;
}

/** On Debian and its relatives: installs what is missing when root, and otherwise prints the command. */
export function ensureSystemPackages(names) {
  if (!existsSync('/etc/debian_version')) return;
  const installed = installedPackages();
  const missing = names.filter((name) => !namesOf(name).some((candidate) => installed.has(candidate)));
  if (missing.length === 0) return;

  const install = () => ['install', '--yes', '--no-install-recommends', ...missing.map(installableName)];
  if (process.getuid() !== 0) {
    fail(
      `Some system packages are missing. Install them with:\n\n  sudo apt-get update && sudo apt-get ${install().join(' ')}\n`,
    );
  }
  runOrExit('apt-get', ['update']);
  runOrExit('apt-get', install(), { DEBIAN_FRONTEND: 'noninteractive' });
}
