import { isUtf8 } from 'node:buffer';
import type { SignedView } from '@shared/exchange';
import { asBuffer } from '../../http/bytes';

/** What `sign` prints, and `send` starts with. Scripts rely on these names. */
export function signedToJson({ method, url, headers, trace }: SignedView, body: Uint8Array) {
  return {
    baseString: trace?.baseString,
    signature: trace?.signature,
    request: { method, url, headers, ...bodyToJson(body) },
  };
}

/** `bodyBase64` is there whenever `body` alone would not give the bytes back. */
export function bodyToJson(bytes: Uint8Array, text: string | null = asBuffer(bytes).toString()) {
  return {
    body: text,
    bodyBase64: text !== null && isUtf8(bytes) ? undefined : asBuffer(bytes).toString('base64'),
  };
}
