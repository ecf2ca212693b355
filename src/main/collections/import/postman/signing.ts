import type { OAuth1Auth, RequestDraft } from '@shared/request';

/** How Postman applies OAuth 1 settings to one request: the placement and the body hash depend on its body. */
export function asPostmanSigns(
  auth: OAuth1Auth,
  { method, body }: Pick<RequestDraft, 'method' | 'body'>,
): OAuth1Auth {
  const inBody = body.kind === 'form' && /^(?:POST|PUT)$/i.test(method);
  const outsideHeader = inBody ? 'body' : 'query';
  const hashesBody =
    body.kind !== 'form' && body.kind !== 'multipart' && auth.signatureMethod !== 'PLAINTEXT';
  return {
    ...auth,
    placement: auth.placement === 'header' ? 'header' : outsideHeader,
    bodyHash: hashesBody && auth.bodyHash !== 'off' ? 'auto' : 'off',
  };
}

/** Postman takes these out of a query or form before it signs. */
export const REPLACED_PARAMETER =
  /^oauth_(?:consumer_key|token|signature_method|timestamp|nonce|version|signature|callback|verifier|body_hash)$/;
