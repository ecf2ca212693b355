import type { SignedView } from '@shared/exchange';
import type { Problem } from '@shared/problem';
import type { TextResponse } from '@shared/wire';
import { parseForm } from '../oauth/form';
import { readChallenges } from './report/challenge';

export interface Sent {
  request: SignedView;
  /** Epoch milliseconds by this machine's clock. */
  sentAt: number;
}

/** The problem that a response reports, if any. */
export function findProblem(response: TextResponse, _sent?: Sent): Problem | null {
  const fields = readChallenges(response.headers).filter(({ name }) => name.startsWith('oauth_'));
  const inBody = response.body.startsWith('oauth_problem=') ? parseForm(response.body)[0]?.[1] : undefined;
  const code = fields.find(({ name }) => name === 'oauth_problem')?.value ?? inBody;
  return code ? { code, fields, notes: [] } : null;
}
