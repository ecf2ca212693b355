// Builds a desktop package into dist/. Arguments go to electron-builder: --dir, --mac, --win and so on.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDependencies } from './lib/dependencies.js';
import { build, runTool, setUp } from './lib/project.js';
import { ROOT } from './lib/shell.js';

const COPY = join(ROOT, 'dist/electron');
const removeCopy = () => rmSync(COPY, { recursive: true, force: true });

/** A release gets the official Electron, which electron-builder downloads, unless another is asked for by name. */
async function electronOptions() {
  if (process.env.OAUTH_WORKBENCH_ELECTRON !== 'registry' && !process.env.ELECTRON_OVERRIDE_DIST_PATH)
    return [];
  const { folder } = await setUp([]);
  const loader = join(folder, 'resources', 'app');
  removeCopy();
  cpSync(folder, COPY, { recursive: true, verbatimSymlinks: true, filter: (path) => path !== loader });
  const version = readFileSync(join(folder, 'version'), 'utf8').trim().replace(/^v/, '');
  return [`--config.electronDist=${COPY}`, `--config.electronVersion=${version}`];
}

ensureDependencies();
process.exitCode =
  build() || runTool('electron-builder', [...(await electronOptions()), ...process.argv.slice(2)]);
removeCopy();
