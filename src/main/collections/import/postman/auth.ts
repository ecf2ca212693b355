import type { Auth } from '@shared/request';
import { z } from 'zod';
import { commonOAuth1Fields, droppedAuth, importOAuth1 } from '../auth';
import type { Report } from '../report';
import { fieldOf, looseFlag, looseObject, looseText, readShape } from '../shapes';

/** Format 2.0 keeps an auth's fields in an object, and 2.1 in a list of `{ key, value }`. */
function authFields<Shape extends z.ZodRawShape>(shape: Shape) {
  const toObject = (fields: unknown) =>
    Array.isArray(fields)
      ? Object.fromEntries(
          fields.map((field) => [looseText.catch('').parse(fieldOf(field, 'key')), fieldOf(field, 'value')]),
        )
      : fields;
  return z.preprocess(toObject, looseObject(shape));
}

const authShape = looseObject({
  type: looseText,
  basic: authFields({ username: looseText, password: looseText }),
  bearer: authFields({ token: looseText }),
  oauth1: authFields({
    ...commonOAuth1Fields,
    token: looseText,
    tokenSecret: looseText,
    privateKey: looseText,
    callback: looseText,
    timeStamp: looseText,
    addParamsToHeader: looseFlag,
    addEmptyParamsToSign: looseFlag,
    includeBodyHash: looseFlag,
    disableHeaderEncoding: looseFlag,
  }),
});

export function readAuth(value: unknown, report: Report): Auth {
  const { type, basic, bearer, oauth1 } = readShape(authShape, value, 'A Postman auth block');
  switch (type) {
    case '':
    case 'inherit':
      return { kind: 'inherit' };
    case 'noauth':
      return { kind: 'none' };
    case 'basic':
      return { kind: 'basic', ...basic };
    case 'bearer':
      return { kind: 'bearer', bearerToken: bearer.token };
    case 'oauth1':
      return readOAuth1(oauth1, report);
    default:
      return droppedAuth(type, report);
  }
}

function readOAuth1(oauth1: z.output<typeof authShape>['oauth1'], report: Report): Auth {
  const {
    timeStamp,
    addParamsToHeader,
    addEmptyParamsToSign,
    includeBodyHash,
    disableHeaderEncoding,
    ...fields
  } = oauth1;
  const secret = fields.signatureMethod.startsWith('RSA') ? fields.privateKey : fields.consumerSecret;
  if (!fields.consumerKey || !secret) {
    report.warn(
      'OAuth 1 settings lack a consumer key, secret or private key. Postman sends such a request unsigned.',
    );
  }
  if (!fields.signatureMethod) report.warn('No signature method was set, so HMAC-SHA1 is used and sent.');
  if (disableHeaderEncoding) {
    report.warn('"Disable header encoding" was dropped: the Authorization header is always percent-encoded.');
  }
  return importOAuth1(
    {
      ...fields,
      timestamp: fields.timestamp || timeStamp,
      placement: addParamsToHeader ? 'header' : 'query',
      sendEmptyToken: addEmptyParamsToSign ?? false,
      bodyHash: includeBodyHash ? 'auto' : 'off',
    },
    report,
  );
}
