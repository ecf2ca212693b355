// The signing pipeline, cut where the search can pause it and try other rules.
import { WorkbenchError } from '@shared/failure';
import type { EncodedParameter, Parameter } from '@shared/trace';
import { baseStringUri, encodeParameters, joinBaseString } from '../../oauth/base-string';
import { readParameters } from '../../oauth/collect';
import type { Dialect } from '../../oauth/dialect';
import { deriveKey } from '../../oauth/signature';
import { remembering } from '../remembering';
import type { Scene } from '../scene';
import { signatureBytes } from './signature-bytes';

/** The intermediate values so far. */
export interface Work {
  /** The captured signature's bytes, in hex, and the rules by which they are to be made. */
  signature: { hex: string; dialect: Dialect };
  carried: Parameter[];
  selected: Parameter[];
  encoded: EncodedParameter[];
  normalized: string;
  method: string;
  baseUri: string;
  baseString: string;
  key: string;
}

export function newWork({ dialect }: Scene): Work {
  const signature = { hex: '', dialect: dialect.rules };
  return {
    signature,
    carried: [],
    selected: [],
    encoded: [],
    normalized: '',
    method: '',
    baseUri: '',
    baseString: '',
    key: '',
  };
}

export type StepName = 'signature' | 'read' | 'select' | 'encode' | 'sort' | 'target' | 'base' | 'key';

export interface Step {
  name: StepName;
  rules: (keyof Dialect)[];
  /** Null when these rules cannot lead to the captured signature. */
  run(work: Work, dialect: Dialect, scene: Scene): Partial<Work> | null;
  /** Equal for two results exactly when later steps cannot tell them apart. */
  summarize(result: Partial<Work>, scene: Scene): string;
  /** Equal for two inputs on which the same rules are idle, so that those are found only once. */
  likeness?(work: Work): string;
  /** It reads nothing from earlier steps, so its results can be reused. */
  standalone?: boolean;
}

const STANDALONE = { standalone: true, likeness: () => '' };

/** Encoders work character by character and leave letters and digits alone, so only this tells inputs apart. */
const punctuationOf = remembering((text) => {
  const seen = new Set<number>();
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const isPlain =
      (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || (code >= 0x30 && code <= 0x39);
    if (!isPlain) seen.add(code);
  }
  return [...seen].sort().join();
});

function summarizePairs(pairs: readonly { name: string; value: string }[] = []): string {
  let summary = '';
  for (const { name, value } of pairs) summary += `${name}\0${value}\0`;
  return summary;
}

// This comes first because it can run backwards: a signature's shape rules out most ways of writing one.
export const SIGNATURE_STEP: Step = {
  name: 'signature',
  rules: ['digest', 'plaintext', 'encodeSignature'],
  run: (_, dialect, scene) => {
    const bytes = signatureBytes(scene, dialect);
    return bytes && { signature: { hex: bytes.toString('hex'), dialect } };
  },
  summarize: ({ signature }, { method }) =>
    `${signature?.hex} ${signature?.dialect.digest(method.digest)} ${signature?.dialect.plaintext('key', 'base')}`,
};

export const BASE_STRING_STEPS: Step[] = [
  {
    name: 'read',
    rules: ['splitQuery', 'splitBody', 'decode'],
    run: (_, dialect, { request }) => {
      try {
        return { carried: readParameters(request, dialect) };
      } catch (error) {
        // A misread body can have more fields than the limit allows.
        if (error instanceof WorkbenchError) return null;
        throw error;
      }
    },
    summarize: ({ carried }) => summarizePairs(carried),
  },
  {
    name: 'select',
    rules: ['select'],
    run: ({ carried }, dialect) => ({ selected: dialect.select(carried) }),
    summarize: ({ selected }) => summarizePairs(selected),
  },
  {
    name: 'encode',
    rules: ['encodeName', 'encodeValue'],
    run: ({ selected }, dialect) => ({ encoded: encodeParameters(selected, dialect) }),
    summarize: ({ encoded }) => summarizePairs(encoded),
    likeness: ({ selected }) => {
      const text = { names: '', oauth: '', query: '', body: '' };
      for (const { name, value, origin } of selected) {
        text.names += name;
        text[origin] += value;
      }
      return Object.values(text).map(punctuationOf).join(' ');
    },
  },
  {
    name: 'sort',
    rules: ['sort', 'join'],
    run: ({ encoded }, dialect) => ({ normalized: dialect.join(dialect.sort(encoded)) }),
    summarize: ({ normalized = '' }) => normalized,
  },
  {
    name: 'target',
    rules: ['method', 'origin', 'path'],
    run: (_, dialect, { request, url }) => ({
      method: dialect.method(request.method),
      baseUri: baseStringUri(url, dialect),
    }),
    summarize: ({ method, baseUri }) => `${method} ${baseUri}`,
    ...STANDALONE,
  },
  {
    name: 'base',
    rules: ['encodePart'],
    run: ({ method, baseUri, normalized }, dialect) => ({
      baseString: joinBaseString(method, baseUri, normalized, dialect),
    }),
    summarize: ({ baseString = '' }) => baseString,
    likeness: ({ baseUri, normalized }) => `${punctuationOf(baseUri)} ${punctuationOf(normalized)}`,
  },
];

export const KEY_STEP: Step = {
  name: 'key',
  rules: ['secrets', 'encodeSecret', 'joinKey'],
  run: (_, dialect, { method, secrets }) => ({ key: deriveKey(method, secrets, dialect).key }),
  summarize: ({ key = '' }) => key,
  ...STANDALONE,
};
