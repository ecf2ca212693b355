import type { SignedView } from '@shared/exchange';
import type { Signing } from './model/signing';
import { StepList } from './StepList';

/** The steps of a request that we signed, or as far as the base string for one that a server checked. */
export function SignatureSteps(props: { request: SignedView } | Pick<Signing, 'trace'>) {
  return 'request' in props ? (
    <StepList trace={props.request.trace} request={props.request} />
  ) : (
    <StepList trace={props.trace} />
  );
}
