import { SANDBOX_CREDENTIALS } from '@shared/example';
import { mapStrings, type Place } from '@shared/map-strings';
import { SECRET_AUTH_FIELDS } from '@shared/request-defaults';
import { findByName, findInValue, isPlaintextSignature, type Span } from './by-name';
import { DISTINCTIVE_LENGTH, valueFinder } from './by-value';
import { type Layer, layersOf } from './layers';

export interface FoundSecret {
  /** Where it is: `auth.consumerSecret`, `headers.2.value`. A second one in the same text gets `.2`. */
  path: string;
  /** Exactly as spelt there. */
  value: string;
}

const SECRET_FIELDS = new Set<string>([...SECRET_AUTH_FIELDS, 'clientSecret', 'passphrase']);
/** These hold words of our own, which a secret such as "query" must not spoil. */
const KEYWORD_FIELDS = new Set('kind origin source family digest step placement bodyHash id'.split(' '));
const PUBLIC_VALUES = new Set<string>(['', ...Object.values(SANDBOX_CREDENTIALS)]);
/** Bounds the search for repeats. Secrets past it are still found by their names. */
const MAX_REPEATED = 200;

/** False for nothing but `{{variables}}`, and for the sandbox's public credentials. */
export function isSecretValue(value: string): boolean {
  const parts = value.replace(/\{\{[^{}]*\}\}/g, '').split(/&|%(?:25)*26/);
  return parts.some((part) => !PUBLIC_VALUES.has(part.trim()));
}

/** A secret that is a URL or a query does not travel whole: it is cut into host, path and parameters. */
function withUrlParts(secret: string): string[] {
  const parts = /:\/\/|&/.test(secret) ? secret.split(/[?&][^=&?]*=|[/?&]/) : [];
  return [secret, ...parts.filter((part) => part.length >= DISTINCTIVE_LENGTH).slice(0, MAX_REPEATED)];
}

function isSecretField(text: string, { key, parent }: Place): boolean {
  if (key === 'signature') return isPlaintextSignature(text);
  return SECRET_FIELDS.has(key) || (key === 'key' && parent.kind === 'secrets');
}

/** The name that goes with a value in a `[name, value]` pair or a `{ name, value }` row. */
function nameOf({ key, parent }: Place): unknown {
  if (key === 'value' || key === 'rawValue') return parent.isFile ? undefined : parent.name;
  return key === '1' && parent.length === 2 ? parent[0] : undefined;
}

type Finder = (text: string) => Span[];

function inEveryLayer(layers: Layer[], find: Finder): Span[] {
  return layers.flatMap(({ text, origin }) =>
    find(text).map(({ start, end }) => ({ start: origin(start), end: origin(end) })),
  );
}

/** Searches texts, doing the work that does not depend on known values once for each. */
function textSearcher(): (text: string, findByValue: Finder) => Span[] {
  const seen = new Map<string, { layers: Layer[]; named: Span[] }>();
  return (text, findByValue) => {
    const layers = seen.get(text)?.layers ?? layersOf(text);
    const named = seen.get(text)?.named ?? inEveryLayer(layers, findByName);
    seen.set(text, { layers, named });
    return [...named, ...inEveryLayer(layers, findByValue)];
  };
}

function findSecrets(text: string, place: Place, search: Finder): Span[] {
  if (!text || KEYWORD_FIELDS.has(place.key)) return [];
  if (isSecretField(text, place)) return isSecretValue(text) ? [{ start: 0, end: text.length }] : [];
  const name = nameOf(place);
  const spans = [...search(text), ...(typeof name === 'string' ? findInValue(name, text) : [])];
  return merge(spans.filter(({ start, end }) => isSecretValue(text.slice(start, end))));
}

function merge(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end);
    else merged.push({ ...span });
  }
  return merged;
}

function replaceFound<T>(data: T, replace: (secret: FoundSecret) => string, search: Finder): T {
  return mapStrings(data, (text, place) => {
    let [result, copied] = ['', 0];
    findSecrets(text, place, search).forEach(({ start, end }, index) => {
      const path = index === 0 ? place.path : `${place.path}.${index + 1}`;
      result += text.slice(copied, start) + replace({ path, value: text.slice(start, end) });
      copied = end;
    });
    return result + text.slice(copied);
  });
}

/**
 * Copies plain data (an auth, a draft, an exchange, a text) with each secret in it replaced. A secret is the
 * value of a secret field, header or parameter, one of `known`, or a repeat of these in any encoding.
 */
export function replaceSecrets<T>(
  data: T,
  replace: (secret: FoundSecret) => string,
  known: readonly string[] = [],
): T {
  const named = new Set<string>();
  const note = ({ value }: FoundSecret) => {
    if (value.length >= DISTINCTIVE_LENGTH && named.size < MAX_REPEATED) named.add(value);
    return '';
  };
  const search = textSearcher();
  replaceFound(data, note, (text) => search(text, () => []));
  const findByValue = valueFinder([...known.flatMap(withUrlParts).filter(isSecretValue), ...named]);
  return replaceFound(data, replace, (text) => search(text, findByValue));
}

/** What `replaceSecrets` would replace. */
export function listSecrets(data: unknown): FoundSecret[] {
  const found: FoundSecret[] = [];
  replaceSecrets(data, (secret) => {
    found.push(secret);
    return '';
  });
  return found;
}
