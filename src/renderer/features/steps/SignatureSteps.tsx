import type { SignedView } from '@shared/exchange';
import type { BaseStringTrace } from '@shared/trace';
export function SignatureSteps(_: { request: SignedView } | { trace: BaseStringTrace }) {
  return null;
}
