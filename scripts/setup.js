import { setUp } from './lib/project.js';
import { TEST_PACKAGES } from './lib/system-packages.js';

console.log(`Ready. Electron is ${(await setUp(TEST_PACKAGES)).executable}`);
