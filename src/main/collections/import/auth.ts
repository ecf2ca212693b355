import type { Auth, OAuth1Auth } from '@shared/request';
import { newOAuth1Auth } from '@shared/request-defaults';
import { definitionIn, findSignatureMethod } from '@shared/signature-methods';
import { shortened } from '@shared/words';
import type { Report } from './report';
import { looseText } from './shapes';

/** The OAuth 1 fields that Postman, Insomnia and Bruno all name alike. */
export const commonOAuth1Fields = {
  consumerKey: looseText,
  consumerSecret: looseText,
  signatureMethod: looseText,
  verifier: looseText,
  timestamp: looseText,
  nonce: looseText,
  version: looseText,
  realm: looseText,
};

export function importOAuth1(fields: Partial<OAuth1Auth>, report: Report): OAuth1Auth {
  if (fields.nonce || fields.timestamp) {
    report.warn('A stale nonce or timestamp was dropped. Every send makes fresh ones.');
  }
  const signatureMethod = fields.signatureMethod || 'HMAC-SHA1';
  return newOAuth1Auth({
    ...fields,
    signatureMethod,
    customMethod: defineMethod(signatureMethod, report),
    // Written as a number, 1.0 is saved as 1.
    version: fields.version === '1' ? '1.0' : (fields.version ?? ''),
    nonce: '',
    timestamp: '',
  });
}

/** A name such as HMAC-SHA384 is not built in, but says how to sign. */
function defineMethod(name: string, report: Report): OAuth1Auth['customMethod'] {
  if (findSignatureMethod(name) || name.includes('{{')) return null;
  const definition = definitionIn(name);
  if (definition) return definition;
  report.warn(`The signature method "${shortened(name, 40)}" is not known. Choose another before sending.`);
  return null;
}

export function droppedAuth(type: string, report: Report): Auth {
  report.warn(`Authentication of type "${shortened(type, 40)}" is not supported, and was dropped.`);
  return { kind: 'none' };
}
