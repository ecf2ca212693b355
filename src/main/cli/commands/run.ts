import { posix, resolve } from 'node:path';
import { parentOf } from '@shared/collection-paths';
import { invalidInput } from '@shared/failure';
import type { RunResult } from '@shared/run';
import type { Command } from 'commander';
import { confinedReader, realLocation } from '../../collections/confinement';
import { COLLECTION_FILE } from '../../collections/format/file-names';
import { loadCollection } from '../../collections/load';
import { builtInVariables } from '../../collections/resolve/built-in';
import { findEnvironment, Scope, type Surroundings } from '../../collections/resolve/scope';
import { junitReport } from '../../collections/runner/junit';
import { planRun, runRequests } from '../../collections/runner/run';
import { dotenvSource } from '../../collections/secrets/dotenv';
import { assertReadable, type StoredCollection } from '../../collections/stored';
import { writeAtomically } from '../../files/disk';
import { problemToJson } from '../../problems/json';
import type { SendOptions } from '../../requests/context';
import type { Sandbox } from '../../sandbox/server';
import { colors } from '../colors';
import { markNegativeResult, print, printable, printJson } from '../io';
import { postponeOptimizer } from '../optimizer';
import {
  addNetworkOptions,
  collect,
  type NetworkFlags,
  networkSettingsFrom,
  requestSettingsFrom,
} from '../request-options';

interface RunFlags extends NetworkFlags {
  env?: string;
  var?: string[];
  folder?: string;
  allowFile?: string[];
  junit?: string;
  json?: boolean;
}

const PRINT_EVERY_MS = 100;

export function define(command: Command): void {
  command
    .description('send every request in a collection')
    .argument('<dir>', 'the collection’s folder')
    .option('--env <name>', 'the environment to use')
    .option('--var <name=value>', 'set a variable or a secret (repeatable)', collect)
    .option('--folder <path>', 'run only this folder of the collection')
    .option('--allow-file <file>', 'let it read this file outside its folder (repeatable)', collect)
    .option('--junit <file>', 'also write a JUnit report')
    .option('--json', 'print the results as JSON');
  addNetworkOptions(command).action(run);
}

async function run(dir: string, flags: RunFlags): Promise<void> {
  postponeOptimizer();
  const collection = await loadCollection(dir);
  assertReadable(collection, COLLECTION_FILE);
  const environment = flags.env === undefined ? null : findEnvironment(collection, flags.env).name;
  const plan = planRun(collection, folderPath(collection, flags.folder ?? ''));
  if (plan.requests.length + plan.unreadable.length === 0) {
    throw invalidInput(`There are no *.request.yaml files to run in ${dir}.`);
  }

  const options: SendOptions = { network: networkSettingsFrom(flags) };
  let sandbox: Sandbox | undefined;
  const surroundings = await surroundingsOf(collection.dir, flags, async () => {
    sandbox ??= await (await import('../../sandbox/server')).startSandbox();
    options.directOrigin = sandbox.origin;
    return sandbox.origin;
  });

  const results: RunResult[] = [];
  const lines = batchedLines();
  for await (const { result } of runRequests(collection, plan, {
    options,
    scopeOf: (folder) => new Scope(collection, folder, environment, surroundings),
    adjust: (request) => ({ ...request, settings: requestSettingsFrom(flags, request.settings) }),
  })) {
    results.push(result);
    if (!flags.json) lines.add(describeResult(result));
  }
  lines.flush();
  await sandbox?.close();

  const failed = results.filter(({ reason }) => reason).length;
  const passed = results.length - failed;
  if (flags.json) printJson({ passed, failed, results: results.map(resultToJson) });
  else print(`\n${passed} passed, ${failed} failed`);
  if (failed > 0) markNegativeResult();
  if (flags.junit) await writeAtomically(flags.junit, junitReport(collection.name, results));
}

async function surroundingsOf(dir: string, flags: RunFlags, sandboxOrigin: () => Promise<string>) {
  const allowed = (flags.allowFile ?? []).map((file) => resolve(file));
  allowed.push(...(await Promise.all(allowed.map(realLocation))));
  return {
    overrides: new Map(flags.var?.map(parseAssignment)),
    processEnvironment: async (key) => (Object.hasOwn(process.env, key) ? process.env[key] : undefined),
    stored: dotenvSource(dir),
    builtIn: builtInVariables(sandboxOrigin),
    readFile: confinedReader(dir, {
      allows: (path) => allowed.includes(path),
      hint: 'If you trust it with that file, name the file with --allow-file.',
    }),
    supplyHint: (key) => `Set ${key} with --var, in the process environment or in the collection’s .env.`,
  } satisfies Surroundings;
}

/** Takes a folder's path on disk, or the names that it goes by in the results. */
function folderPath({ index }: StoredCollection, given: string): string {
  const steps = given
    .split(/[\\/]/)
    .map((step) => step.trim())
    .filter(Boolean);
  const folders = [...index.values()].filter(({ kind }) => kind === 'folder');
  return steps.reduce((parent, step) => {
    const path = posix.join(parent, step);
    const named = folders.find((folder) => folder.name === step && parentOf(folder.path) === parent);
    return index.has(path) ? path : (named?.path ?? path);
  }, '');
}

/** The message leaves the text out, since it may be a secret. */
function parseAssignment(text: string): [string, string] {
  const equals = text.indexOf('=');
  if (equals < 1) throw invalidInput('Write each --var as name=value.');
  return [text.slice(0, equals), text.slice(equals + 1)];
}

function resultToJson({ name, status, problem, path, reason, failure }: RunResult) {
  return { name, status, problem: problemToJson(problem), path, passed: !reason, reason, failure };
}

function describeResult({
  name,
  folders,
  status,
  problem,
  failure,
  reason,
  milliseconds,
}: RunResult): string {
  const mark = reason ? colors.red('✗') : colors.green('✓');
  const measures = status === null ? '' : colors.dim(`  ${status} · ${Math.round(milliseconds)} ms`);
  const details = reason ? [reason, failure?.hint, problem?.advice].flatMap((line) => line || []) : [];
  const title = `${mark} ${printable([...folders, name].join(' / '))}${measures}`;
  return [title, ...details.map(printable)].join('\n    ');
}

/** Against a fast server, a write for each result is a twentieth of the whole run. */
function batchedLines() {
  const waiting: string[] = [];
  const flush = () => {
    if (waiting.length > 0) print(waiting.splice(0).join('\n'));
  };
  const add = (line: string) => {
    if (waiting.push(line) === 1) setTimeout(flush, PRINT_EVERY_MS).unref();
  };
  return { add, flush };
}
