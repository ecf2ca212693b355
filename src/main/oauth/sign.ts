import type { KeyObject } from 'node:crypto';
import { invalidInput } from '@shared/failure';
import type { OAuth1Auth } from '@shared/request';
import { chosenSignatureMethod, SIGNATURE_METHODS, type SignatureMethod } from '@shared/signature-methods';
import type { SignatureTrace } from '@shared/trace';
import type { WireRequest } from '@shared/wire';
import { traceBaseString } from './base-string';
import { findNamedDialect } from './dialects';
import { placeParameters, placeSignature } from './placement';
import { protocolParameters, type Stamp } from './protocol-parameters';
import { findDepartures } from './providers/departures';
import { computeSignature } from './signature';

export interface SignedRequest {
  request: WireRequest;
  trace: SignatureTrace;
}

/**
 * Signs what is sent: the protocol parameters go into the request first, and the base string is then
 * read back out of it by the same code that verifies.
 */
export function signRequest(
  unsigned: WireRequest,
  auth: OAuth1Auth,
  stamp: Stamp,
  rsaKey?: KeyObject,
): SignedRequest {
  const signatureMethod = requireSignatureMethod(auth);
  const dialect = findNamedDialect(auth.dialect);
  const parameters = protocolParameters(auth, signatureMethod, unsigned.body, stamp);
  const stamped = placeParameters(unsigned, parameters, auth.placement, auth.realm);
  const base = traceBaseString(stamped, dialect.rules);
  const { consumerSecret, tokenSecret, accessorSecret } = auth;
  const secrets = { consumerSecret, tokenSecret, accessorSecret, rsaKey };
  const signed = computeSignature(base.baseString, signatureMethod, secrets, dialect.rules);
  const { key } = signed;
  const departures = findDepartures(
    stamped,
    dialect,
    key.kind === 'secrets' ? [key.clientSecret, key.tokenSecret] : undefined,
  );
  return {
    request: placeSignature(stamped, signed.signature, auth.placement),
    trace: Object.assign(base, signed, { signatureMethod, departures }),
  };
}

export function requireSignatureMethod(auth: OAuth1Auth): SignatureMethod {
  const field = 'auth.signatureMethod';
  if (!auth.signatureMethod) throw invalidInput('The signature method needs a name.', { field });
  const method = chosenSignatureMethod(auth);
  if (method) return method;
  throw invalidInput(`"${auth.signatureMethod}" is not a known signature method.`, {
    field,
    hint: `Use one of ${SIGNATURE_METHODS.map(({ name }) => name).join(', ')}, or define it as a custom method.`,
  });
}
