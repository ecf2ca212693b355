import type { Exchange } from '@shared/exchange';
import { WorkbenchError } from '@shared/failure';
import { problemGuide } from '@shared/problem-guide';
import type { Pair } from '@shared/wire';
import { shortened } from '@shared/words';
import { parseForm } from '../oauth/form';

export interface IssuedCredentials {
  token: string;
  tokenSecret: string;
  /** Every other field, in order. */
  extras: Pair[];
}

const MOST_EXTRAS = 100;

/** RFC 5849 §2.1 and §2.3. Throws with the reason when the exchange issued nothing. */
export function readIssuedCredentials({ hops, failure, problem }: Exchange): IssuedCredentials {
  if (failure) throw new WorkbenchError(failure);
  const { status = 0, body = '' } = hops.at(-1)?.response ?? {};
  if (problem) throw rejected(describeProblem(problem.code));
  if (status >= 300) {
    const hint = status === 405 ? 'Try the other HTTP method.' : 'Its response may say why.';
    throw rejected(`The provider answered with status ${status}.`, hint);
  }

  const fields = readFields(body.trim());
  const token = pairValue(fields, 'oauth_token');
  if (!token) {
    throw rejected(
      'The provider’s answer holds no oauth_token.',
      'Check that the URL is the token endpoint, and not a page for people.',
    );
  }
  const extras = fields.filter(([name]) => name !== 'oauth_token' && name !== 'oauth_token_secret');
  // A provider that takes only RSA signatures has no use for a secret, and may send none.
  const tokenSecret = pairValue(fields, 'oauth_token_secret') ?? '';
  return { token, tokenSecret, extras: extras.slice(0, MOST_EXTRAS) };
}

export function describeProblem(code: string): string {
  return `${problemGuide(code).title} (${shortened(code, 80)}).`;
}

export function pairValue(pairs: readonly Pair[], name: string): string | undefined {
  return pairs.find((pair) => pair[0] === name)?.[1];
}

function rejected(message: string, hint?: string): WorkbenchError {
  return new WorkbenchError({ code: 'rejected', message, hint });
}

/** It should be a form, whatever its Content-Type says, but some providers answer in JSON. */
function readFields(body: string): Pair[] {
  if (body.startsWith('<')) return [];
  if (!body.startsWith('{')) return parseForm(body);
  try {
    return Object.entries(JSON.parse(body)).map(([name, value]) => [
      name,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]);
  } catch {
    return [];
  }
}
