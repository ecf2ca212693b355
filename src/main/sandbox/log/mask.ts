import { mapStrings } from '@shared/map-strings';
import { secretsIn } from '@shared/sandbox/defaults';
import { REDACTED } from '@shared/secrets';
import { redact } from '../../secrets/redact';
import { findToken } from '../provider/credential-checks';
import { PUBLIC_SECRETS } from '../public-secrets';
import type { Visit } from '../server';

const PUBLIC_SECRET = new RegExp(PUBLIC_SECRETS.join('|'), 'g');
/** Keeps the search linear when a request repeats its signature thousands of times. */
const MAX_SIGNATURES = 16;

/** Copies something said of a visit with every secret taken out, even the default ones that `redact` leaves. */
export function mask<T>(data: T, visit: Visit): T {
  const { consumers, tokens } = visit.config;
  const named = findToken(visit);
  const holders = [...consumers, ...tokens.filter((token) => !token.issued || token === named)];
  const known = [...holders.flatMap(secretsIn), ...plaintextSignatures(visit).slice(0, MAX_SIGNATURES)];
  return mapStrings(redact(data, known), (text) => text.replace(PUBLIC_SECRET, REDACTED));
}

/** A wrong one is somebody's secret too, and may have no `&` to know it by, or be cut in two at a bare one. */
function plaintextSignatures({ parameters }: Visit): string[] {
  const isPlaintext = parameters.some(
    ({ name, value }) => name === 'oauth_signature_method' && /plaintext/i.test(value),
  );
  if (!isPlaintext) return [];
  return parameters.flatMap(({ name, value }, index) => {
    if (name !== 'oauth_signature') return [];
    const next = parameters[index + 1];
    return next?.rawValue === null ? [value, next.name] : [value];
  });
}
