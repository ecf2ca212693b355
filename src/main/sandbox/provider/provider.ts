import { toFailure } from '@shared/failure';
import type { ProblemCode } from '@shared/problem';
import type { SandboxConfig } from '@shared/sandbox/config';
import { SANDBOX_ROUTES, sandboxTime } from '@shared/sandbox/defaults';
import type { CheckResult } from '@shared/sandbox/log';
import type { Parameter } from '@shared/trace';
import type { WireRequest } from '@shared/wire';
import { readParameters } from '../../oauth/collect';
import { findDialect } from '../../oauth/dialects';
import { splitUrl } from '../../oauth/url';
import { HttpError, type Reply, textReply } from '../http/reply';
import { authorize } from './authorize';
import type { Call } from './call';
import { accessToken, protectedResource, requestToken } from './endpoints';
import { Checklist, Refusal } from './refusal';
import { reportProblem, reportProblemAsPage } from './report';

/** How the provider dealt with a request. */
export interface Outcome {
  reply: Reply;
  /** All that the request carried; empty when it never reached an endpoint. */
  parameters: Parameter[];
  checks: CheckResult[];
  problem: ProblemCode | null;
  /** Why it was turned down; empty when it was not. */
  reason: string;
}

type ProviderState = Pick<Call, 'config' | 'nonces' | 'saveTokens'>;

/** Answers one request. It does no I/O and never throws. */
export function answer(request: WireRequest, state: ProviderState, nowMs: number): Outcome {
  try {
    const endpoint = findEndpoint(splitUrl(request.url).path);
    const call = { ...state, ...read(request, state.config, nowMs) };
    return run(endpoint, call);
  } catch (error) {
    return turnAway(error);
  }
}

export function turnAway(error: unknown): Outcome {
  const { code, message } = toFailure(error);
  const status = error instanceof HttpError ? error.status : code === 'internal' ? 500 : 400;
  return { reply: textReply(status, message), parameters: [], checks: [], problem: null, reason: message };
}

type Endpoint = (call: Call) => Reply;

function findEndpoint(path: string): Endpoint {
  if (path.startsWith(SANDBOX_ROUTES.api)) return protectedResource;
  if (path === SANDBOX_ROUTES.requestToken) return requestToken;
  if (path === SANDBOX_ROUTES.authorize) return authorize;
  if (path === SANDBOX_ROUTES.accessToken) return accessToken;
  throw new HttpError(404, `The sandbox serves only ${Object.values(SANDBOX_ROUTES).join(', ')}…`);
}

function read(request: WireRequest, { settings }: SandboxConfig, nowMs: number) {
  const dialect = findDialect(settings.dialect);
  const parameters = readParameters(request, dialect);
  return { request, dialect, parameters, now: sandboxTime(settings, nowMs), checks: new Checklist() };
}

function run(endpoint: Endpoint, call: Call): Outcome {
  const seen = { parameters: call.parameters, checks: call.checks.results };
  try {
    return { ...seen, reply: endpoint(call), problem: null, reason: '' };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const report = endpoint === authorize ? reportProblemAsPage : reportProblem;
    return { ...seen, reply: report(call, error), problem: error.code, reason: error.message };
  }
}
