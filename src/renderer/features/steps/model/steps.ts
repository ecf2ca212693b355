import type { Parameter, SignatureTrace, StepId } from '@shared/trace';
import { counted } from '@shared/words';
import * as explain from './explain';
import { baseStringSegments, pairText, wireSpelling } from './segments';
import { isSigned, type Signed, type Signing } from './signing';

/** The words of one step. Each is a function, so that a closed step costs only its summary. */
export interface Step {
  id: StepId;
  title: string;
  section: string;
  summary(): string;
  why(): string;
  /** What the step produced, for copying. */
  output(): string;
  /** What has become of one parameter by this step. */
  follow?(parameter: Parameter): string | undefined;
}

export function describeSteps(signing: Signing): Step[] {
  return isSigned(signing)
    ? [...baseStringSteps(signing), ...signingSteps(signing)]
    : baseStringSteps(signing);
}

function baseStringSteps({ trace }: Signing): Step[] {
  const target = () => `${trace.method} ${trace.baseUri}`;
  return [
    {
      id: 'uri',
      title: 'Method and URI',
      section: '3.4.1.2',
      summary: target,
      why: () => explain.explainUri(trace),
      output: target,
    },
    {
      id: 'collect',
      title: 'Collect',
      section: '3.4.1.3.1',
      summary: () => explain.countByOrigin(trace),
      why: () => explain.explainCollect(trace),
      output: () => trace.parameters.map(pairText).join('\n'),
      follow: pairText,
    },
    {
      id: 'encode',
      title: 'Encode',
      section: '3.6',
      summary: () =>
        `${explain.changedByEncoding(trace).length} of ${counted(trace.encoded.length, 'parameter')} changed`,
      why: () => explain.explainEncode(trace),
      output: () => trace.encoded.map(pairText).join('\n'),
      follow: ({ id }) => trace.encoded.filter(({ parameter }) => parameter.id === id).map(pairText)[0],
    },
    {
      id: 'sort',
      title: 'Sort and join',
      section: '3.4.1.3.2',
      summary: () => trace.normalized,
      why: () => explain.explainSort(trace),
      output: () => trace.normalized,
      follow: ({ id }) =>
        `place ${trace.sorted.findIndex(({ parameter }) => parameter.id === id) + 1} of ${trace.sorted.length}`,
    },
    {
      id: 'base',
      title: 'Base string',
      section: '3.4.1.1',
      summary: () => trace.baseString,
      why: () => explain.explainBase(trace),
      output: () => trace.baseString,
      follow: ({ id }) => {
        const found = baseStringSegments(trace).find(({ parameter }) => parameter?.id === id);
        return found && `bytes ${found.start + 1}–${found.start + found.text.length}: ${found.text}`;
      },
    },
  ];
}

const METHOD_SECTIONS = { hmac: '3.4.2', rsa: '3.4.3', plaintext: '3.4.4' };
const CARRIER_SECTIONS = { header: '3.5.1', body: '3.5.2', query: '3.5.3' };

function signingSteps({ trace, request }: Signed): Step[] {
  const section = METHOD_SECTIONS[trace.signatureMethod.family];
  const { key } = trace;
  return [
    {
      id: 'key',
      title: 'Key material',
      section,
      summary: () => (key.kind === 'rsa' ? `${key.bits}-bit RSA private key` : key.key),
      why: () => explain.explainKey(trace),
      output: () => keyText(trace),
    },
    {
      id: 'signature',
      title: 'Signature',
      section,
      summary: () => trace.signature,
      why: () => explain.explainSignature(trace),
      output: () => trace.signature,
    },
    {
      id: 'wire',
      title: 'On the wire',
      section: CARRIER_SECTIONS[explain.carrierOf(trace)],
      summary: () => explain.describeCarrier(trace),
      why: () => explain.explainWire(trace),
      output: () => request.raw,
      follow: wireSpelling,
    },
  ];
}

const keyText = ({ key }: SignatureTrace) => (key.kind === 'rsa' ? key.fingerprint : key.key);
