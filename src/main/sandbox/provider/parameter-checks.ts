import { compareVersions } from '@shared/version';
import { FORM_CONTENT_TYPE, mediaType } from '@shared/wire';
import { repeatedProtocolParameters } from '../../oauth/collect';
import { type Call, parametersNamed, parameterValue } from './call';
import { parametersAbsent, parametersRejected, Refusal } from './refusal';
import { acceptedMethod } from './signature-checks';

export function checkUnique({ parameters }: Call): void {
  const repeats = repeatedProtocolParameters(parameters);
  if (repeats.length > 0) {
    throw parametersRejected(repeats, 'Send each protocol parameter once, in the header, query or body.');
  }
}

export function checkPresent(call: Call, alsoRequired: string[]): void {
  const { settings } = call.config;
  const { headers, body } = call.request;
  const required = ['oauth_consumer_key', 'oauth_signature_method', 'oauth_signature'];
  // RFC 5849 §3.1 lets PLAINTEXT do without these two.
  if (acceptedMethod(call)?.family !== 'plaintext') required.push('oauth_timestamp', 'oauth_nonce');
  if (settings.requireBodyHash && body.length > 0 && mediaType(headers) !== FORM_CONTENT_TYPE) {
    required.push('oauth_body_hash');
  }
  const absent = [...new Set([...required, ...alsoRequired])].filter((name) => !parameterValue(call, name));
  if (absent.length > 0)
    throw parametersAbsent(absent, `The request needs a value for ${absent.join(', ')}.`);
}

export function checkExpected(call: Call, unwelcome: string[]): void {
  const reject = (names: string[], advice: string) => {
    const sent = parametersNamed(call, ...names);
    if (sent.length > 0) throw parametersRejected(sent, advice);
  };
  if (!call.config.settings.accessorSecrets) {
    reject(['oauth_accessor_secret'], 'This provider does not support accessor secrets.');
  }
  if (mediaType(call.request.headers) === FORM_CONTENT_TYPE) {
    reject(['oauth_body_hash'], 'A form body is signed field by field and must not have a body hash.');
  }
  reject(unwelcome, 'This endpoint does not take these parameters.');
}

export function checkVersion(call: Call): void {
  const { minVersion, maxVersion } = call.config.settings;
  const version = parameterValue(call, 'oauth_version') ?? '1.0';
  const isInRange = compareVersions(minVersion, version) <= 0 && compareVersions(version, maxVersion) <= 0;
  if (/^\d+\.\d+$/.test(version) && isInRange) return;
  const accepted = minVersion === maxVersion ? minVersion : `from ${minVersion} to ${maxVersion}`;
  throw new Refusal('version_rejected', `oauth_version must be ${accepted}.`, [
    ['oauth_acceptable_versions', `${minVersion}-${maxVersion}`],
  ]);
}

export function checkTimestamp({ config, now }: Call, timestamp: string): void {
  const { windowSeconds } = config.settings;
  const lead = /^\d+$/.test(timestamp) ? Number(timestamp) - now : Number.NaN;
  if (Math.abs(lead) <= windowSeconds) return;
  const advice = /^\d{1,12}$/.test(timestamp)
    ? `The timestamp is ${Math.abs(lead)} s ${lead > 0 ? 'ahead of' : 'behind'} the server's clock, which allows ${windowSeconds} s.`
    : 'The timestamp must be a whole number of seconds since 1970, not milliseconds or a date.';
  throw new Refusal('timestamp_refused', advice, [
    ['oauth_acceptable_timestamps', `${Math.max(0, now - windowSeconds)}-${now + windowSeconds}`],
  ]);
}

/** RFC 5849 §3.3: a nonce is unique among requests with the same timestamp and credentials. */
export function checkNonce(call: Call, nonce: string): void {
  const { windowSeconds, clockSkewSeconds, strictNonces } = call.config.settings;
  const timestamp = Number(parameterValue(call, 'oauth_timestamp') ?? call.now);
  const credentials = ['oauth_consumer_key', 'oauth_token'].map((name) => parameterValue(call, name) ?? '');
  const identity = [
    ...credentials,
    strictNonces ? '' : (parameterValue(call, 'oauth_timestamp') ?? ''),
    nonce,
  ];
  // Kept by the real clock, so that skewing the server's forgets nothing.
  const keepSeconds = windowSeconds + Math.max(0, timestamp - call.now);
  const outcome = call.nonces.remember(identity, call.now - clockSkewSeconds, keepSeconds);
  if (outcome === 'used')
    throw new Refusal('nonce_used', 'This nonce has been used. Make a new one each time.');
  if (outcome === 'full') {
    throw new Refusal(
      'consumer_key_refused',
      'Too many requests came within one timestamp window. Wait for it to pass.',
    );
  }
}
