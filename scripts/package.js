// Builds a desktop package into dist/. Arguments go to electron-builder: --dir, --mac, --win and so on.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDependencies } from './lib/dependencies.js';
import { build, runTool, setUp } from './lib/project.js';
import { ROOT } from './lib/shell.js';

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

function freshFolder(path) {
  rmSync(path, { recursive: true, force: true });
  mkdirSync(path, { recursive: true });
  return path;
}

/** The app without its one dependency, electron, which electron-builder supplies itself. */
function stageApp() {
  const folder = freshFolder(join(ROOT, 'dist/app'));
  for (const name of ['out', 'LICENSE']) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  const { name, productName, version, description, author, license, main } = readJson('package.json');
  const manifest = { name, productName, version, description, author, license, main };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
}

/** A release gets the official Electron, which electron-builder downloads, unless another is asked for by name. */
async function electronOptions() {
  if (process.env.OAUTH_WORKBENCH_ELECTRON !== 'registry' && !process.env.ELECTRON_OVERRIDE_DIST_PATH) {
    return [`--config.electronVersion=${readJson('node_modules/electron/package.json').version}`];
  }
  const { folder } = await setUp([]);
  const copy = freshFolder(join(ROOT, 'dist/electron'));
  const loader = join(folder, 'resources', 'app');
  cpSync(folder, copy, { recursive: true, verbatimSymlinks: true, filter: (path) => path !== loader });
  const version = readFileSync(join(folder, 'version'), 'utf8').trim().replace(/^v/, '');
  return [`--config.electronDist=${copy}`, `--config.electronVersion=${version}`];
}

ensureDependencies();
if (build() !== 0) process.exit(1);
stageApp();
process.exitCode = runTool('electron-builder', [...(await electronOptions()), ...process.argv.slice(2)]);
rmSync(join(ROOT, 'dist/electron'), { recursive: true, force: true });
