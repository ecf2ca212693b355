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
      isMet: withoutCollisions(({ signature: { hex, dialect }, baseString }) =>
        verifyRsa(Buffer.from(hex, 'hex'), baseString, method, secrets, dialect),
      ),
    };
  }
  const isMet: Goal['isMet'] = ({ signature: { hex, dialect }, baseString, key }) =>
    signWithSecrets(baseString, method, key, dialect) === hex;
  return method.family === 'plaintext'
    ? { steps: [...steps, KEY_STEP], fixed: BASE_STRING_STEPS, isMet }
    : { steps: [...steps, KEY_STEP], fixed: [], isMet: withoutCollisions(isMet) };
}

/** Once a base string and key have given the signature, no others will, so the hunt for ties skips the digest. */
function withoutCollisions(isMet: Goal['isMet']): Goal['isMet'] {
  let proven: Pick<Work, 'baseString' | 'key'> | undefined;
  return (work) => {
    const { baseString, key } = work;
    if (proven && (key !== proven.key || baseString !== proven.baseString)) return false;
    if (!isMet(work)) return false;
    proven = { baseString, key };
    return true;
  };
}

export function baseStringGoal(wanted: string): Goal {
  return { steps: BASE_STRING_STEPS, fixed: [], isMet: ({ baseString }) => baseString === wanted };
}
