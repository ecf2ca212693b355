import type { Pair } from '@shared/wire';
import { formatForm } from '../../oauth/form';
import { parametersRejected } from './refusal';

const MAX_LENGTH = 4096;
// Other schemes are let through, because a native app's callback has one of its own.
const UNSAFE_SCHEMES = ['javascript:', 'vbscript:', 'data:', 'blob:', 'file:', 'about:'];

export function isCallback(callback: string): boolean {
  if (callback === 'oob') return true;
  if (callback.length > MAX_LENGTH || /\p{Control}/u.test(callback) || !URL.canParse(callback)) return false;
  return !UNSAFE_SCHEMES.includes(new URL(callback).protocol);
}

export function checkCallback(callback: string): string {
  if (isCallback(callback)) return callback;
  throw parametersRejected(
    [{ name: 'oauth_callback', value: callback }],
    'The callback must be an absolute URL that a browser can be sent to, or "oob".',
  );
}

/** RFC 5849 §2.2: the result goes after any query that the callback already has. */
export function callbackUrl(callback: string, result: Pair[]): string {
  const url = new URL(callback);
  url.search = url.search ? `${url.search}&${formatForm(result)}` : formatForm(result);
  return url.href;
}
