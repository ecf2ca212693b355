import type { Exchange } from './exchange';
import type { Failure } from './failure';
import type { Pair } from './wire';

/**
 * `new` is all three legs. `additional` starts at the second, with the access token in the place of
 * temporary credentials. `renewal` is the third alone, with a session handle in the place of a verifier.
 */
export const FLOW_KINDS = ['new', 'additional', 'renewal'] as const;
export type FlowKind = (typeof FLOW_KINDS)[number];

/** How the user's answer gets back to the app. */
export const RETURN_ROUTES = ['listener', 'pin', 'paste'] as const;
export type ReturnRoute = (typeof RETURN_ROUTES)[number];

export type LegId = 'temporary' | 'authorize' | 'token';

export const FLOW_LEGS: Record<FlowKind, readonly LegId[]> = {
  new: ['temporary', 'authorize', 'token'],
  additional: ['authorize', 'token'],
  renewal: ['token'],
};

export const legNumber = (leg: LegId) => FLOW_LEGS.new.indexOf(leg) + 1;

export const LEG_TITLES: Record<LegId, string> = {
  temporary: 'Temporary credentials',
  authorize: 'Authorization',
  token: 'Token credentials',
};

export const AUTHORIZATION_MINUTES = 10;

export interface Authorization {
  /** The provider's page, for the user's browser. */
  url: string;
  route: ReturnRoute;
  callback: string;
  /** False for an OAuth 1.0 provider, which gives none. */
  needsVerifier: boolean;
  /** What came back: the callback's query, or the PIN. */
  answer?: Pair[];
}

export interface Grant {
  token: string;
  tokenSecret: string;
  /** Empty when there is none. */
  sessionHandle: string;
  /** The variable accessor secret that belongs to this token. */
  accessorSecret?: string;
  /** Whatever else the provider sent, such as a user id or a lifetime. */
  extras: Pair[];
}

export interface FlowState {
  id: string;
  kind: FlowKind;
  leg: LegId;
  /** `waiting` is for the user, who may also try again after a refused verifier. */
  status: 'sending' | 'waiting' | 'granted' | 'stopped';
  exchanges: Partial<Record<LegId, Exchange>>;
  authorization?: Authorization;
  grant?: Grant;
  failure?: Failure;
  notes: string[];
}
