import type { SignedView } from '@shared/exchange';
import { mapStrings } from '@shared/map-strings';
import { MASK, maskKnown, maskSecrets, SECRET_PARAMETERS } from '@shared/mask';
import type { BaseStringTrace, Departure, SignatureTrace } from '@shared/trace';

/** What the steps are drawn from. A server's log has a base string only, and no request of ours. */
export interface Signing {
  trace: BaseStringTrace & { departures?: Departure[] };
  request?: SignedView;
  /** The names of rows that are switched off. */
  unticked?: readonly string[];
}

export interface Signed extends Signing {
  trace: SignatureTrace;
  request: SignedView;
}

export const isSigned = (signing: Signing): signing is Signed =>
  'signature' in signing.trace && signing.request !== undefined;

// Words of ours that a secret might happen to equal.
const STRUCTURAL = new Set(['origin', 'source', 'kind', 'family', 'digest', 'step']);

const mask = (secret: string) => secret && MASK;

/** The same working with every secret masked, so that no step can show one by oversight. */
export function maskSigning(real: Signing): Signing {
  const known = real.request?.secrets;
  const signing = known
    ? mapStrings(real, (text, { key }) => (STRUCTURAL.has(key) ? text : maskKnown(text, known)))
    : real;
  const trace = maskSecretParameters(signing.trace);
  if (!isSigned(signing)) return { ...signing, trace };
  const { key, signature, signatureMethod } = signing.trace;
  const request = { ...signing.request, raw: maskSecrets(signing.request.raw) };
  if (key.kind === 'rsa') return { ...signing, request, trace };
  const [clientSecret, tokenSecret] = [mask(key.clientSecret), mask(key.tokenSecret)];
  const maskedKey = { ...key, clientSecret, tokenSecret, key: key.key.split('&').map(mask).join('&') };
  const shownSignature = signatureMethod.family === 'plaintext' ? maskedKey.key : signature;
  const masked: SignatureTrace = { ...signing.trace, ...trace, key: maskedKey, signature: shownSignature };
  return { ...signing, request, trace: masked };
}

function maskSecretParameters<Trace extends BaseStringTrace>(trace: Trace): Trace {
  const isSecret = ({ name }: { name: string }) => SECRET_PARAMETERS.includes(name);
  const url = maskSecrets(trace.url);
  if (!trace.parameters.some(isSecret)) return { ...trace, url };
  const parameters = trace.parameters.map((parameter) =>
    isSecret(parameter)
      ? { ...parameter, value: mask(parameter.value), rawValue: mask(parameter.value) }
      : parameter,
  );
  const maskEncoded = (list: BaseStringTrace['encoded']) =>
    list.map((encoded) => {
      const parameter = isSecret(encoded) && parameters.find(({ id }) => id === encoded.parameter.id);
      return parameter ? { ...encoded, parameter, value: parameter.value } : encoded;
    });
  return {
    ...trace,
    url,
    parameters,
    encoded: maskEncoded(trace.encoded),
    sorted: maskEncoded(trace.sorted),
    normalized: maskSecrets(trace.normalized),
    baseString: maskSecrets(trace.baseString),
  };
}
