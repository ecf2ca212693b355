import { build, setUp } from './lib/project.js';
import { run } from './lib/shell.js';
import { APP_PACKAGES } from './lib/system-packages.js';

const electron = await setUp(APP_PACKAGES);
console.error('Building…');
const env = { ELECTRON_OVERRIDE_DIST_PATH: electron.folder };
process.exit(build() || run(process.execPath, ['out/main/cli.cjs', ...process.argv.slice(2)], env));
