// Where a mistake bites is worked out, not written down: it is what changes when that mistake alone is undone.
import { digestLabel } from '@shared/signature-methods';
import { listed } from '@shared/words';
import type { Scene } from '../scene';
import { signatureBytes } from '../search/signature-bytes';
import type { StepName } from '../search/steps';
import { code, codeAtDifference } from './code';
import { maskKey, type Signed } from './signed';

type Describe = (wrong: Signed, right: Signed, scene: Scene) => string;
type Pairs = readonly { name: string; value: string }[];

const MOST_LISTED = 3;

function inPlaceOf(subject: string, wrong: string, right: string): string {
  if (wrong === right) return '';
  const [theirs, ours] = codeAtDifference(wrong, right);
  return `${subject} ${theirs} in place of ${ours}.`;
}

/** The pairs of `all` that `others` lacks, counting repeats. */
function surplus(all: Pairs, others: Pairs): string[] {
  const written = (pairs: Pairs) => pairs.map(({ name, value }) => `${name}=${value}`);
  const counts = new Map<string, number>();
  for (const pair of written(others)) counts.set(pair, (counts.get(pair) ?? 0) + 1);
  return written(all).filter((pair) => {
    const count = counts.get(pair) ?? 0;
    counts.set(pair, count - 1);
    return count <= 0;
  });
}

function some(pairs: string[]): string {
  const rest = pairs.length - MOST_LISTED;
  return listed([...pairs.slice(0, MOST_LISTED).map(code), ...(rest > 0 ? [`${rest} more`] : [])]);
}

function comparePairs(verb: string, wrong: Pairs, right: Pairs): string {
  const extra = surplus(wrong, right);
  const missing = surplus(right, wrong);
  const be = (pairs: string[]) => (pairs.length > 1 ? 'were' : 'was');
  if (extra.length === 0) return missing.length > 0 ? `${some(missing)} ${be(missing)} not signed.` : '';
  if (missing.length === 0) return `${some(extra)} ${be(extra)} signed, and should not be.`;
  return `${some(missing)} ${be(missing)} ${verb} as ${some(extra)}.`;
}

const describeParameters: Describe = (wrong, right) =>
  comparePairs('signed', wrong.parameters, right.parameters);

const describeOrder: Describe = (wrong, right) => {
  const at = wrong.sorted.findIndex(
    ({ name, value }, index) => name !== right.sorted[index]?.name || value !== right.sorted[index]?.value,
  );
  const [early, late] = [wrong.sorted[at], right.sorted[at]].map(
    (pair) => pair && code(`${pair.name}=${pair.value}`),
  );
  if (early && late) return `${early} was put before ${late}.`;
  return inPlaceOf('The parameters were joined as', wrong.normalized, right.normalized);
};

const describeSignature: Describe = (wrong, right, scene) => {
  const { digest, family } = scene.method;
  const [used, declared] = [wrong.dialect.digest(digest), right.dialect.digest(digest)];
  if (used !== declared)
    return `It was made with ${digestLabel(used)}, but the request declares ${scene.method.name}.`;
  const bytes = signatureBytes(scene, wrong.dialect);
  if (!bytes) return '';
  const hide = (text: string) => (family === 'plaintext' ? maskKey(text, scene) : text);
  return inPlaceOf(
    'The server reads the signature as',
    hide(scene.signature.value),
    hide(right.dialect.encodeSignature(bytes, family)),
  );
};

export const DESCRIBE: Record<StepName, Describe> = {
  signature: describeSignature,
  read: describeParameters,
  select: describeParameters,
  encode: (wrong, right) => comparePairs('written in the first pass', wrong.encoded, right.encoded),
  sort: describeOrder,
  target: (wrong, right) =>
    inPlaceOf('The method was signed as', wrong.method, right.method) ||
    inPlaceOf('The base URI was', wrong.baseUri, right.baseUri),
  base: (wrong, right) => inPlaceOf('The second pass wrote', wrong.baseString, right.baseString),
  key: ({ key: wrong }, { key: right }) =>
    wrong && right
      ? inPlaceOf('The key was', wrong.masked, right.masked) || 'The key holds other text than it should.'
      : '',
};
