import { signWithSecrets, verifyRsa } from '../../oauth/signature';
import type { Scene } from '../scene';
import { BASE_STRING_STEPS, KEY_STEP, SIGNATURE_STEP, type Step, type Work } from './steps';

/** What a search has to reproduce, and the steps that lead to it. */
export interface Goal {
  steps: Step[];
  /** Steps that run, but in which no mistake is tried. */
  fixed: Step[];
  isMet(work: Work): boolean;
}

export function signatureGoal({ method, secrets }: Scene): Goal {
  const steps = [SIGNATURE_STEP, ...BASE_STRING_STEPS];
  if (method.family === 'rsa') {
    return {
      steps,
      fixed: [],
      isMet: ({ signature: { hex, dialect }, baseString }) =>
        verifyRsa(Buffer.from(hex, 'hex'), baseString, method, secrets, dialect),
    };
  }
  return {
    steps: [...steps, KEY_STEP],
    fixed: method.family === 'plaintext' ? BASE_STRING_STEPS : [],
    isMet: ({ signature: { hex, dialect }, baseString, key }) =>
      signWithSecrets(baseString, method, key, dialect) === hex,
  };
}

export function baseStringGoal(wanted: string): Goal {
  return { steps: BASE_STRING_STEPS, fixed: [], isMet: ({ baseString }) => baseString === wanted };
}
