import { invalidInput } from '@shared/failure';
import type { Placement } from '@shared/request';
import { FORM_CONTENT_TYPE, mediaType, type Pair, type WireRequest, withoutHeader } from '@shared/wire';
import { formatAuthorizationHeader, formatField } from './authorization-header';
import { formatForm } from './form';
import { joinUrl, splitUrl } from './url';

/** RFC 5849 §3.5. Only the header has a place for the realm. */
export function placeParameters(
  request: WireRequest,
  parameters: readonly Pair[],
  placement: Placement,
  realm = '',
): WireRequest {
  switch (placement) {
    case 'header': {
      const authorization: Pair = ['Authorization', formatAuthorizationHeader(parameters, realm)];
      return { ...request, headers: [...withoutHeader(request.headers, 'authorization'), authorization] };
    }
    case 'query': {
      const url = splitUrl(request.url);
      const query = url.query ? `${url.query}&${formatForm(parameters)}` : formatForm(parameters);
      return { ...request, url: joinUrl({ ...url, query }) };
    }
    case 'body':
      return placeInBody(request, parameters);
  }
}

/** Adds the signature after the parameters that `placeParameters` put in. */
export function placeSignature(stamped: WireRequest, signature: string, placement: Placement): WireRequest {
  const parameter: Pair = ['oauth_signature', signature];
  if (placement !== 'header') return placeParameters(stamped, [parameter], placement);
  const headers = stamped.headers.map(
    ([name, value]): Pair => [name, name === 'Authorization' ? `${value}, ${formatField(parameter)}` : value],
  );
  return { ...stamped, headers };
}

function placeInBody(request: WireRequest, parameters: readonly Pair[]): WireRequest {
  const { headers, body } = request;
  const type = mediaType(headers);
  const isForm = type === FORM_CONTENT_TYPE;
  if (!isForm && (type || body.length > 0)) {
    throw invalidInput(
      `OAuth parameters can only go in a form body, and this one is ${type || 'not a form'}.`,
      {
        field: 'auth.placement',
        hint: 'Put them in the header or the query.',
      },
    );
  }
  const separator = body.length > 0 ? '&' : '';
  return {
    ...request,
    headers: isForm ? headers : [...headers, ['Content-Type', FORM_CONTENT_TYPE]],
    body: Buffer.concat([body, Buffer.from(separator + formatForm(parameters))]),
  };
}
