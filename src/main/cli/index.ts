#!/usr/bin/env node
import { join } from 'node:path';
import { reportError, tolerateClosedOutput } from './io';
import { runProgram } from './program';

async function main(args: string[]): Promise<void> {
  if (args.length > 0 && args[0] !== '--') return runProgram(args);
  const { openWindow } = await import('./open-window');
  // This file runs as out/main/cli.cjs.
  await openWindow(join(__dirname, '..', '..'), args.slice(1));
}

tolerateClosedOutput();
main(process.argv.slice(2)).catch(reportError);
