import { invalidInput } from '@shared/failure';

import type { Pair } from '@shared/wire';

import { formatForm, parseForm, splitForm } from '../oauth/form';
import { percentEncode } from '../oauth/percent';
import { joinUrl, splitUrl } from '../oauth/url';
import { describeProblem, pairValue } from './token-response';

export interface Answer {
  fields: Pair[];
  /** Empty when there is none. */
  verifier: string;
  /** Why access was not granted, in words. */
  refusal?: string;
}

interface Link {
  token: string;
  consumerKey: string;
  /** For a provider that was not told the callback on the first leg. */
  callback?: string;
}

const LOOKS_LIKE_A_CALLBACK = /^[a-z][\w+.-]*:\/\/|(?:^|[?&#])(?:oauth_\w+|denied)=/i;

/** RFC 5849 §2.2. E*TRADE wants `key` and `token` instead, so those are filled in when left empty. */
export function authorizationUrl(endpoint: string, { token, consumerKey, callback }: Link): string {
  const url = splitUrl(endpoint);
  const blanks = new Map(Object.entries({ oauth_token: token, token, key: consumerKey }));
  const own = splitForm(url.query ?? '');
  const query = own.map(([name, value]) => {
    const filling = value === '' ? blanks.get(name) : undefined;
    return value === null ? name : `${name}=${filling === undefined ? value : percentEncode(filling)}`;
  });
  const hasToken = own.some(([name, value]) => value === '' && (name === 'token' || name === 'oauth_token'));
  if (!hasToken) query.push(formatForm([['oauth_token', token]]));
  if (callback) query.push(formatForm([['oauth_callback', callback]]));
  return joinUrl({ ...url, query: query.join('&') });
}

/** Reads a PIN, or the address that the browser was sent to. */
export function readTypedAnswer(typed: string, token: string): Answer {
  const text = typed.trim();
  if (LOOKS_LIKE_A_CALLBACK.test(text)) return readCallback(text, token);
  return { fields: text ? [['oauth_verifier', text]] : [], verifier: text };
}

/** Throws unless the address answers for this token: anything else may be a forged callback. */
export function readCallback(address: string, token: string): Answer {
  // A single-page site may have the parameters after its `#`.
  const fields = address.split(/[?#]/).flatMap((part) => (/^[\w.%[\]-]+=/.test(part) ? parseForm(part) : []));
  const refusal = readRefusal(fields);
  const named = pairValue(fields, 'oauth_token') ?? pairValue(fields, 'denied');
  if (named === undefined && !refusal) {
    throw invalidInput('This address has no oauth_token in it.', {
      hint: 'Copy the whole address that the browser ended up at.',
    });
  }
  // A base64 token that was not encoded comes back with spaces for its plus signs.
  if (named !== undefined && named !== token && named.replaceAll(' ', '+') !== token) {
    throw invalidInput('This address is for another token.', {
      hint: 'It may come from an earlier attempt. Open the authorization page again.',
    });
  }
  return { fields, verifier: pairValue(fields, 'oauth_verifier')?.replaceAll(' ', '+') ?? '', refusal };
}

/** The protocol has no way to say no, so each provider has its own: X sends `denied`, Jira a verifier of that. */
function readRefusal(fields: readonly Pair[]): string | undefined {
  const code = pairValue(fields, 'oauth_problem') ?? pairValue(fields, 'error');
  if (code && code !== 'access_denied') return describeProblem(code);
  const denied = code || pairValue(fields, 'denied') || pairValue(fields, 'oauth_verifier') === 'denied';
  return denied ? 'The user denied access.' : undefined;
}
