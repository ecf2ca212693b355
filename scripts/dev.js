import { loadRuntime, runTool, setUp } from './lib/project.js';
import { fail } from './lib/shell.js';
import { APP_PACKAGES } from './lib/system-packages.js';

const { executable } = await setUp(APP_PACKAGES);
const { electronFlags, hasDisplay, NO_DISPLAY } = await loadRuntime();
if (!hasDisplay()) fail(NO_DISPLAY);

delete process.env.ELECTRON_RUN_AS_NODE;
const args = ['dev', '--watch', '--', ...electronFlags(), ...process.argv.slice(2)];
process.exit(runTool('electron-vite', args, { ELECTRON_EXEC_PATH: executable }));
