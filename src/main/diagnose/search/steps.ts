// The signing pipeline, cut where the search can pause it and try other rules.
import { WorkbenchError } from '@shared/failure';
import type { EncodedParameter, Parameter } from '@shared/trace';
import { baseStringUri, encodeParameters, joinBaseString } from '../../oauth/base-string';
import { readParameters } from '../../oauth/collect';
import type { Dialect } from '../../oauth/dialect';
import { deriveKey } from '../../oauth/signature';
import type { Scene } from '../scene';
import { signatureBytes } from './signature-bytes';

/** The intermediate values so far. */
export interface Work {
  /** The captured signature with its encoding undone. */
  bytes: Buffer;
  parameters: Parameter[];
  encoded: EncodedParameter[];
  normalized: string;
  method: string;
  baseUri: string;
  baseString: string;
  key: string;
}

export const NO_WORK: Work = {
  bytes: Buffer.alloc(0),
  parameters: [],
  encoded: [],
  normalized: '',
  method: '',
  baseUri: '',
  baseString: '',
  key: '',
};

export type StepName = 'signature' | 'read' | 'select' | 'encode' | 'sort' | 'target' | 'base' | 'key';

export interface Step {
  name: StepName;
  rules: (keyof Dialect)[];
  /** Null when these rules cannot lead to the captured signature. */
  run(work: Work, dialect: Dialect, scene: Scene): Partial<Work> | null;
  /** Equal for two results exactly when later steps cannot tell them apart. */
  summarize(result: Partial<Work>, dialect: Dialect, scene: Scene): string;
  /** It reads nothing from earlier steps, so its results can be reused. */
  standalone?: boolean;
}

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
    return bytes && { bytes };
  },
  summarize: ({ bytes }, { digest, plaintext }, { method }) =>
    `${bytes?.toString('hex')} ${digest(method.digest)} ${plaintext('key', 'base string')}`,
};

export const BASE_STRING_STEPS: Step[] = [
  {
    name: 'read',
    rules: ['splitQuery', 'splitBody', 'decode'],
    run: (_, dialect, { request }) => {
      try {
        return { parameters: readParameters(request, dialect) };
      } catch (error) {
        // A misread body can have more fields than the limit allows.
        if (error instanceof WorkbenchError) return null;
        throw error;
      }
    },
    summarize: ({ parameters }) => summarizePairs(parameters),
  },
  {
    name: 'select',
    rules: ['select'],
    run: ({ parameters }, dialect) => ({ parameters: dialect.select(parameters) }),
    summarize: ({ parameters }) => summarizePairs(parameters),
  },
  {
    name: 'encode',
    rules: ['encodeName', 'encodeValue'],
    run: ({ parameters }, dialect) => ({ encoded: encodeParameters(parameters, dialect) }),
    summarize: ({ encoded }) => summarizePairs(encoded),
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
    standalone: true,
  },
  {
    name: 'base',
    rules: ['encodePart'],
    run: ({ method, baseUri, normalized }, dialect) => ({
      baseString: joinBaseString(method, baseUri, normalized, dialect),
    }),
    summarize: ({ baseString = '' }) => baseString,
  },
];

export const KEY_STEP: Step = {
  name: 'key',
  rules: ['secrets', 'encodeSecret', 'joinKey'],
  run: (_, dialect, { method, secrets }) => ({ key: deriveKey(method, secrets, dialect).key }),
  summarize: ({ key = '' }) => key,
  standalone: true,
};
