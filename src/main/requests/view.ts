import type { SignedView } from '@shared/exchange';
import type { SignatureTrace } from '@shared/trace';
import { type FramedRequest, formatRawRequest } from '../http/framing';
import { percentEncode } from '../oauth/percent';
import { SHORTEST_SECRET } from '../secrets/by-value';

export function viewRequest(
  request: FramedRequest,
  trace: SignatureTrace | null,
  secrets: readonly string[],
): SignedView {
  const { method, url, headers } = request;
  const raw = formatRawRequest(request);
  const carried = secrets
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .map(spellings)
    .filter((forms) => forms.some((form) => raw.includes(form)))
    .flat();
  return { method, url, headers, raw, trace, ...(carried.length > 0 && { secrets: [...new Set(carried)] }) };
}

/** After the second pass, after the first, as a URL carries it, and as typed. */
function spellings(secret: string): string[] {
  const encoded = percentEncode(secret);
  return [percentEncode(encoded), encoded, secret.replace(/[^!-~]+/g, percentEncode), secret];
}
