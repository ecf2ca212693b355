// Why each step did what it did to this request. `Backticks` mark wire text.
import { digestLabel } from '@shared/signature-methods';
import type { BaseStringTrace, ParameterOrigin, SignatureTrace } from '@shared/trace';
import { counted, listed, shortened } from '@shared/words';
import { alignEncoding } from './runs';

/** A backtick of the user's would end the quotation early. */
const code = (text: string) => `\`${shortened(text, 40).replaceAll('`', 'ˋ')}\``;

const ORIGIN_PHRASES: [ParameterOrigin, string][] = [
  ['query', 'from the query'],
  ['body', 'from the form body'],
  ['oauth', 'that OAuth adds'],
];

export function explainUri({ url, baseUri }: BaseStringTrace): string {
  const [, origin = '', port, path] = /^(\w+:\/\/[^/?]*?)(?::(\d+))?(\/[^?]*)?(?:\?|$)/.exec(url) ?? [];
  const keepsPort = port !== undefined && baseUri.startsWith(`${origin.toLowerCase()}:${port}`);
  const changes = [
    origin !== origin.toLowerCase() && 'the scheme and host go to lower case',
    port &&
      (keepsPort ? `port ${port} stays, as it is not the default` : `the default port ${port} is dropped`),
    !path && `the empty path becomes ${code('/')}`,
    url.includes('?') && 'the query is cut off, to be signed as parameters',
  ].filter((change) => typeof change === 'string');
  const rule =
    'The server rebuilds this URI from the request that reaches it, so both sides must spell it alike.';
  return `${rule} ${changes.length > 0 ? `Here ${changes.join('; ')}.` : 'This one is already in that form.'}`;
}

export function countByOrigin({ parameters }: BaseStringTrace): string {
  const counts = ORIGIN_PHRASES.flatMap(([origin, phrase]) => {
    const count = parameters.filter((parameter) => parameter.origin === origin).length;
    return count > 0 ? [`${count} ${phrase}`] : [];
  });
  return listed(counts) || 'none';
}

export function explainCollect(trace: BaseStringTrace): string {
  const { parameters } = trace;
  const seen = new Set<string>();
  const repeated = parameters.find(({ name }) => seen.size === seen.add(name).size);
  const plus = parameters.find(({ rawValue, value }) => rawValue?.includes('+') && value.includes(' '));
  const bracketed = parameters.find(({ name }) => name.includes('['));
  const remark =
    (plus && `The ${code('+')} in ${code(plus.name)} is read as a space.`) ??
    (repeated && `${code(repeated.name)} repeats, and every copy is signed.`) ??
    (bracketed &&
      `Brackets mean nothing to OAuth: ${code(bracketed.name)} is one flat name, not a nested value.`);
  return `Each parameter is decoded once and joins one list: ${countByOrigin(trace)}. ${remark ?? ''}`.trim();
}

export const changedByEncoding = ({ encoded }: BaseStringTrace) =>
  encoded.filter(({ parameter, name, value }) => name !== parameter.name || value !== parameter.value);

export function explainEncode(trace: BaseStringTrace): string {
  const rule = `Every byte but letters, digits and ${code('- . _ ~')} becomes ${code('%XX')}, in names as well as values.`;
  const changed = changedByEncoding(trace);
  const [first] = changed;
  if (!first) return `${rule} Nothing in this request needs it.`;
  const { parameter, name, value } = first;
  const runs =
    name === parameter.name ? alignEncoding(parameter.value, value) : alignEncoding(parameter.name, name);
  const [before = '', after = ''] = [runs.plain, runs.encoded].map(
    (side) => side.find((run) => run.changed)?.text,
  );
  const example = `${before === ' ' ? 'a space' : code(before)} becomes ${code(after)}`;
  return `${rule} That changes ${counted(changed.length, 'parameter')} here: ${example}.`;
}

export function explainSort({ sorted }: BaseStringTrace): string {
  const rule = `Pairs are sorted by the bytes of their encoded names, then joined with ${code('=')} and ${code('&')}.`;
  const alphabet = new Intl.Collator('en', { numeric: true });
  for (const [index, { name }] of sorted.entries()) {
    const next = sorted[index + 1]?.name;
    if (next === name) return `${rule} ${code(name)} repeats, so its values decide the order.`;
    if (next !== undefined && alphabet.compare(name, next) > 0) {
      return `${rule} Bytes are not dictionary order: ${code(name)} comes before ${code(next)}.`;
    }
  }
  return `${rule} So the order in which they were sent does not matter.`;
}

export function explainBase({ normalized }: BaseStringTrace): string {
  const rule = `The method, the base URI and the parameters are each encoded, then joined with ${code('&')}.`;
  const escaped = /%[\dA-F]{2}/.exec(normalized)?.[0];
  return escaped
    ? `${rule} For the parameters this is the second pass, so ${code(escaped)} rightly becomes ${code(`%25${escaped.slice(1)}`)}.`
    : `${rule} The server builds the same string, and one different byte spoils the signature.`;
}

export function explainKey({ key, signatureMethod }: SignatureTrace): string {
  if (key.kind === 'rsa') {
    return `${signatureMethod.name} signs with your private key, and neither the consumer secret nor the token secret takes part. The provider checks with the public half, so the fingerprint of the key that it holds must be this one.`;
  }
  const first = signatureMethod.accessor
    ? 'The accessor secret stands in for the consumer secret, which never takes part. It and the token secret are'
    : 'The consumer secret and the token secret are';
  const ending = key.key.endsWith('&') ? ` There is no token secret, but the ${code('&')} stays.` : '';
  return `${first} each encoded, then joined with ${code('&')}.${ending}`;
}

export function explainSignature({
  signatureMethod: { name, family, digest },
  digestHex,
}: SignatureTrace): string {
  const bytes = `The ${digestHex.length / 2} raw bytes, not their hex, are written in base64.`;
  switch (family) {
    case 'hmac':
      return `An HMAC with ${digestLabel(digest)} is taken of the base string, under the key. ${bytes}`;
    case 'rsa':
      return `The ${digestLabel(digest)} digest of the base string is signed with the private key, by RSASSA-PKCS1-v1_5. ${bytes}`;
    case 'plaintext':
      return `${name} digests nothing: the key itself is the signature, and the base string goes unused. Only TLS keeps these secrets from an onlooker.`;
  }
}

const CARRIERS = { header: 'the Authorization header', query: 'the query', body: 'the form body' };

export const carrierOf = ({ parameters }: BaseStringTrace) =>
  parameters.findLast(({ origin }) => origin === 'oauth')?.source ?? 'header';

export const describeCarrier = (trace: BaseStringTrace) =>
  `OAuth parameters in ${CARRIERS[carrierOf(trace)]}`;

export function explainWire(trace: SignatureTrace): string {
  const reserved = /[+/=&]/.exec(trace.signature)?.[0];
  const example = reserved
    ? `, so its ${code(reserved)} travels as ${code(encodeURIComponent(reserved))}`
    : '';
  return `The OAuth parameters go in ${CARRIERS[carrierOf(trace)]}. The signature joins them and is encoded like any other value${example}.`;
}
