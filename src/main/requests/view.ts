import type { SignedView } from '@shared/exchange';
import type { SignatureTrace } from '@shared/trace';
import { type FramedRequest, formatRawRequest } from '../http/framing';

export function viewRequest(request: FramedRequest, trace: SignatureTrace | null): SignedView {
  const { method, url, headers } = request;
  return { method, url, headers, raw: formatRawRequest(request), trace };
}
