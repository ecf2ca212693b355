// One diagnosis in a fresh process. The app starts a new worker for each, so none gains from a warm JIT.
import { readFileSync } from 'node:fs';
import { diagnose } from '../../src/main/diagnose/diagnose';

const input = JSON.parse(readFileSync(0, 'utf8'));
const start = performance.now();
const { verdict, explanations, search } = diagnose(input);
const ms = performance.now() - start;
console.log(JSON.stringify({ ms, verdict, mistakes: explanations[0]?.mistakes.length ?? 0, search }));
