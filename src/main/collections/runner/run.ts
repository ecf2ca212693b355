import { isWithin, parentOf } from '@shared/collection-paths';
import type { Exchange } from '@shared/exchange';
import { toFailure } from '@shared/failure';
import type { RequestDraft } from '@shared/request';
import type { RunResult } from '@shared/run';
import type { ResolvedRequest, SendOptions } from '../../requests/context';
import { sendRequest } from '../../requests/send';
import { authSecrets, redact } from '../../secrets/redact';
import { isEnvironmentFile, stemOf } from '../format/file-names';
import type { Scope } from '../resolve/scope';
import {
  findGroup,
  groupsDownTo,
  type StoredCollection,
  type StoredGroup,
  type StoredRequest,
  unreadableFile,
} from '../stored';

export interface RunPlan {
  requests: StoredRequest[];
  /** A file that cannot be read fails the run, or a typo would quietly drop a check. */
  unreadable: RunResult[];
}

export interface RunSetup {
  scopeOf(folder: string): Scope | Promise<Scope>;
  options: SendOptions;
  /** Applies the command line's flags. */
  adjust?(request: RequestDraft): RequestDraft;
}

const foldersAbove = (collection: StoredCollection, path: string) =>
  groupsDownTo(collection, parentOf(path))
    .slice(1)
    .map(({ name }) => name);

const requestsUnder = (group: StoredGroup): StoredRequest[] =>
  group.items.flatMap((item) => (item.kind === 'folder' ? requestsUnder(item) : item));

export function planRun(collection: StoredCollection, folder: string): RunPlan {
  const unreadable = collection.problems
    .filter(({ file }) => isWithin(file, folder) && !isEnvironmentFile(file))
    .map((problem): RunResult => {
      const { failure } = unreadableFile(problem);
      const { file: path } = problem;
      const about = { path, name: stemOf(path), folders: foldersAbove(collection, path), method: '' };
      return { ...about, status: null, problem: null, failure, reason: failure.message, milliseconds: 0 };
    });
  return { requests: requestsUnder(findGroup(collection, folder)), unreadable };
}

/** Sends the requests one by one. A failure does not stop the rest; `options.signal` does. */
export async function* runRequests(
  collection: StoredCollection,
  { requests, unreadable }: RunPlan,
  { scopeOf, options, adjust = (request) => request }: RunSetup,
): AsyncGenerator<{ result: RunResult; exchange?: Exchange }> {
  for (const result of unreadable) yield { result };
  const scopes = new Map<string, Scope>();
  for (const { path, name, request } of requests) {
    if (options.signal?.aborted) return;
    const started = performance.now();
    const folder = parentOf(path);
    let outcome: Outcome;
    let exchange: Exchange | undefined;
    try {
      const scope = scopes.get(folder) ?? (await scopeOf(folder));
      scopes.set(folder, scope);
      const resolved = await scope.resolve(adjust(request));
      ({ exchange } = await sendRequest(resolved, options));
      outcome = judge(exchange, resolved);
    } catch (error) {
      const failure = redact(toFailure(error));
      outcome = { status: null, problem: null, failure, reason: failure.message };
    }
    if (outcome.failure?.code === 'cancelled') return;
    const folders = foldersAbove(collection, path);
    const milliseconds = performance.now() - started;
    yield { result: { path, name, folders, method: request.method, milliseconds, ...outcome }, exchange };
  }
}

type Outcome = Pick<RunResult, 'status' | 'problem' | 'failure' | 'reason'>;

function judge({ hops, problem, failure }: Exchange, { request, secrets }: ResolvedRequest): Outcome {
  const status = hops.at(-1)?.response?.status ?? null;
  const reason = failure?.message ?? whyNot(status ?? 0, problem?.code, request.settings.expectedStatus);
  const outcome = { status, problem, failure, reason };
  // Only these can echo what was sent.
  return problem || failure ? redact(outcome, [...secrets, ...authSecrets(request.auth)]) : outcome;
}

/** A problem report fails a request, unless a rejection is what it expects. */
function whyNot(status: number, problem: string | undefined, expected: number | null): string | null {
  const got = problem ? `${status} with ${problem}` : `${status}`;
  if (expected !== null && status !== expected) return `Expected ${expected}, got ${got}.`;
  const isRejected = status >= 400 || problem !== undefined;
  return isRejected && (expected ?? 0) < 400 ? `Got ${got}.` : null;
}
