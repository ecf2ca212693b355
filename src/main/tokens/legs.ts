import { invalidInput, toFailure, WorkbenchError } from '@shared/failure';
import type { FlowPlan } from '@shared/ipc/tokens';
import type { OAuth1Auth, RequestDraft, Row } from '@shared/request';
import { newRequest } from '@shared/request-defaults';
import { findSignatureMethod } from '@shared/signature-methods';
import { FLOW_LEGS, type LegId } from '@shared/token-flow';
import { toWireUrl } from '../http/wire-url';
import type { ResolvedRequest } from '../requests/context';

export type Resolve = (draft: RequestDraft) => Promise<ResolvedRequest>;

/** One leg's request with its variables filled in. What the provider issues is added later, and stays text. */
export interface LegRequest extends ResolvedRequest {
  request: RequestDraft & { auth: OAuth1Auth };
}

const ENDPOINTS = {
  temporary: { field: 'requestTokenUrl', label: 'request token URL' },
  authorize: { field: 'authorizeUrl', label: 'authorization URL' },
  token: { field: 'accessTokenUrl', label: 'access token URL' },
} as const;

/** The flow sets these itself, so a copy left in the extra parameters must not override them. */
const FLOW_PARAMETER = /^oauth_(?:token|callback|verifier|session_handle|accessor_secret)$/;

/** Resolves every leg first, so that a mistake in the last is found before the user has authorized. */
export async function resolveLegs(plan: FlowPlan, resolve: Resolve): Promise<Map<LegId, LegRequest>> {
  requireCredentials(plan);
  const legs = new Map<LegId, LegRequest>();
  for (const leg of FLOW_LEGS[plan.kind]) legs.set(leg, await resolveLeg(leg, plan, resolve));
  return legs;
}

export async function resolveLeg(leg: LegId, plan: FlowPlan, resolve: Resolve): Promise<LegRequest> {
  const { field, label } = ENDPOINTS[leg];
  const blame = { field: `auth.${field}` };
  const url = plan.auth[field].trim();
  if (!url) throw invalidInput(`The ${label} is empty.`, blame);
  try {
    const draft = newRequest({ method: plan.method, url, auth: legAuth(leg, plan), settings: plan.settings });
    const resolved = await resolve(draft);
    const { request } = resolved;
    if (request.auth.kind !== 'oauth1') throw new Error('A token request lost its OAuth credentials.');
    if (!/^https?:\/\//i.test(request.url)) {
      throw invalidInput(`The ${label} must start with http:// or https://.`, blame);
    }
    toWireUrl(request.url);
    return { ...resolved, request: { ...request, auth: request.auth } };
  } catch (error) {
    const failure = toFailure(error);
    throw failure.field === 'url' ? new WorkbenchError({ ...failure, ...blame }) : error;
  }
}

export function withAuth(leg: LegRequest, changes: Partial<OAuth1Auth>): LegRequest {
  return { ...leg, request: { ...leg.request, auth: { ...leg.request.auth, ...changes } } };
}

export function extraParameter({ request }: LegRequest, name: string): string | undefined {
  return request.auth.extraParams.find((row) => row.name === name)?.value;
}

function requireCredentials({ kind, auth }: FlowPlan): void {
  if (kind !== 'new' && !auth.token) {
    throw invalidInput('These credentials have no token to start from.', { field: 'auth.token' });
  }
  if (kind === 'renewal' && !auth.sessionHandle) {
    throw invalidInput('This token has no session handle, so it cannot be renewed.', {
      field: 'auth.sessionHandle',
      hint: 'Get a new token instead.',
    });
  }
}

function legAuth(
  leg: LegId,
  { kind, auth, method, route, callbackUrl, accessorSecret }: FlowPlan,
): OAuth1Auth {
  const extraParams: Row[] = auth.extraParams.filter(({ name }) => !FLOW_PARAMETER.test(name));
  const add = (name: string, value: string) => extraParams.push({ name, value, enabled: true });
  if (leg === 'temporary' && accessorSecret !== null) add('oauth_accessor_secret', accessorSecret);
  if (kind === 'renewal') add('oauth_session_handle', auth.sessionHandle);

  return {
    ...auth,
    ...(kind === 'new' && { token: '', tokenSecret: '' }),
    // The Accessor Secret extension wants requests for tokens signed with the consumer secret.
    signatureMethod: findSignatureMethod(auth.signatureMethod)?.accessor
      ? auth.signatureMethod.replace('-Accessor', '')
      : auth.signatureMethod,
    placement: method === 'GET' && auth.placement === 'body' ? 'header' : auth.placement,
    callback: route === 'paste' && leg !== 'token' ? callbackUrl.trim() : '',
    extraParams,
    // These belong to requests for resources, and may name variables that have no value yet.
    accessorSecret: '',
    sessionHandle: '',
    verifier: '',
    nonce: '',
    timestamp: '',
    bodyHash: 'off',
  };
}
