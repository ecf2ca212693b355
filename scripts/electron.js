// Makes sure that an Electron is there, downloading one if need be, and prints its path.
import { runnerImport } from 'vite';
import { fail, ROOT } from './lib/shell.js';

const { module } = await runnerImport(`${ROOT}src/main/runtime/resolve.ts`);
console.log(await module.resolveElectron(ROOT).catch((error) => fail(error.message)));
