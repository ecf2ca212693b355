#!/usr/bin/env node
import { reportError, tolerateClosedOutput } from './io';
import { runProgram } from './program';

tolerateClosedOutput();
runProgram(process.argv.slice(2)).catch(reportError);
