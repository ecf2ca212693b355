import type { Consumer, Token } from '@shared/sandbox/config';
import type { Parameter } from '@shared/trace';
import { traceBaseString } from '../../oauth/base-string';
import { type Call, parameterValue } from './call';
import { checkConsumer, checkToken } from './credential-checks';
import {
  checkExpected,
  checkNonce,
  checkPresent,
  checkTimestamp,
  checkUnique,
  checkVersion,
} from './parameter-checks';
import { checkBodyHash, checkMethod, checkSignature } from './signature-checks';

/** What an endpoint asks beyond what every signed request needs. */
interface Demands {
  required: string[];
  unwelcome: string[];
  asksForToken: boolean;
}

interface Verified {
  consumer: Consumer;
  token: Token | undefined;
  /** The parameters that the signature covers. */
  signed: Parameter[];
}

/** RFC 5849 §3.2. Throws the `Refusal` of the first check that fails. */
export function verify(call: Call, demands: Demands): Verified {
  const { checks } = call;
  const timestamp = parameterValue(call, 'oauth_timestamp');
  const nonce = parameterValue(call, 'oauth_nonce');
  const bodyHash = parameterValue(call, 'oauth_body_hash');

  checks.run('unique', () => checkUnique(call));
  checks.run('present', () => checkPresent(call, demands.required));
  checks.run('expected', () => checkExpected(call, demands.unwelcome));
  checks.run('version', () => checkVersion(call));
  const consumer = checks.run('consumer', () => checkConsumer(call));
  if (timestamp !== undefined) checks.run('timestamp', () => checkTimestamp(call, timestamp));
  const token = parameterValue(call, 'oauth_token')
    ? checks.run('token', () => checkToken(call, consumer))
    : undefined;
  const { method, secrets } = checks.run('method', () =>
    checkMethod(call, consumer, token, demands.asksForToken),
  );
  const trace = traceBaseString(call.request, call.dialect);
  checks.run('signature', () => checkSignature(call, trace.baseString, method, secrets));
  if (bodyHash !== undefined) checks.run('bodyHash', () => checkBodyHash(call, bodyHash, method));
  // Last, so that a request that is not authentic cannot use up a nonce.
  if (nonce) checks.run('nonce', () => checkNonce(call, nonce));
  return { consumer, token, signed: trace.parameters };
}
