import type { Consumer, SandboxSettings, Token } from '@shared/sandbox/config';
import { SIGNATURE_METHODS, type SignatureMethod } from '@shared/signature-methods';
import { parsePublicKey } from '../../oauth/rsa-key';
import { equalInConstantTime, hashBody, type Secrets, verifySignature } from '../../oauth/signature';
import { type Call, parameterValue } from './call';
import { Refusal } from './refusal';

function acceptedMethods(settings: SandboxSettings): SignatureMethod[] {
  const builtIn = SIGNATURE_METHODS.filter(
    ({ name, accessor }) =>
      settings.signatureMethods.includes(name) && (!accessor || settings.accessorSecrets),
  );
  return [...settings.customMethods, ...builtIn];
}

export function acceptedMethod(call: Pick<Call, 'config' | 'parameters'>): SignatureMethod | undefined {
  const requested = parameterValue(call, 'oauth_signature_method');
  return acceptedMethods(call.config.settings).find(({ name }) => name === requested);
}

/** A token's variable accessor secret comes first, then the established one, then the consumer secret. */
export function secretsOf(consumer: Consumer, token: Token | undefined): Secrets {
  return {
    consumerSecret: consumer.secret,
    tokenSecret: token?.secret ?? '',
    accessorSecret: token?.accessorSecret ?? consumer.accessorSecret ?? consumer.secret,
  };
}

/** The method to verify with, and the keys that it needs. */
export function checkMethod(
  call: Call,
  consumer: Consumer,
  token: Token | undefined,
  asksForToken: boolean,
): { method: SignatureMethod; secrets: Secrets } {
  const reject = (advice: string) => new Refusal('signature_method_rejected', advice);
  const method = acceptedMethod(call);
  const secrets = secretsOf(consumer, token);
  if (!method) {
    const names = acceptedMethods(call.config.settings).map(({ name }) => name);
    throw reject(`The accepted signature methods are: ${names.join(', ') || 'none'}.`);
  }
  if (method.accessor && asksForToken) throw reject('Sign a request for a token with the consumer secret.');
  if (method.accessor && secrets.accessorSecret === secrets.consumerSecret) {
    throw reject(`${method.name} needs an accessor secret that differs from the consumer secret.`);
  }
  if (method.family !== 'rsa') return { method, secrets };
  if (!consumer.publicKey) throw reject(`${method.name} needs a public key, and this consumer has none.`);
  return { method, secrets: { ...secrets, rsaKey: parsePublicKey(consumer.publicKey) } };
}

export function checkSignature(
  call: Call,
  baseString: string,
  method: SignatureMethod,
  secrets: Secrets,
): void {
  const signature = parameterValue(call, 'oauth_signature') ?? '';
  if (verifySignature(signature, baseString, method, secrets, call.dialect)) return;
  const advice =
    method.family === 'plaintext'
      ? 'The signature does not match. Check both secrets and their encoding.'
      : 'The signature does not match. If your base string equals the one given here, your key is wrong.';
  throw new Refusal('signature_invalid', advice, [['oauth_signature_base_string', baseString]]);
}

/** The extension fixes SHA-1 only for the SHA-1 methods; under the others, clients send either digest. */
export function checkBodyHash({ request }: Call, bodyHash: string, method: SignatureMethod): void {
  const digests = new Set([method.digest, 'sha1'] as const);
  if ([...digests].some((digest) => equalInConstantTime(bodyHash, hashBody(request.body, digest)))) return;
  throw new Refusal(
    'signature_invalid',
    `oauth_body_hash is not the hash of the ${request.body.length} bytes of body that arrived.`,
  );
}
