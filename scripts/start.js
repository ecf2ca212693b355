import { build, setUp } from './lib/project.js';
import { APP_PACKAGES } from './lib/system-packages.js';

const { folder } = await setUp(APP_PACKAGES);
console.error('Building…');
if (build() !== 0) process.exit(1);

// The command line opens the window. It is told which Electron, or it would retry a download that just failed.
process.env.ELECTRON_OVERRIDE_DIST_PATH = folder;
await import('../out/main/cli.cjs');
