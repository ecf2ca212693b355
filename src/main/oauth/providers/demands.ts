import type { Warning } from '@shared/exchange';
import type { Preset } from '@shared/presets';
import type { Parameter } from '@shared/trace';
import type { WireRequest } from '@shared/wire';
import { splitUrl, type UrlParts } from '../url';

interface Facts {
  request: WireRequest;
  url: UrlParts;
  parameters: readonly Parameter[];
  find(name: string): Parameter | undefined;
}

/** Something that providers insist on apart from the signature. The message follows the provider's name. */
interface Demand {
  presets: string[];
  field: string;
  unmet(facts: Facts): string | false;
}

const DEMANDS: Demand[] = [
  {
    presets: ['magento2', 'netsuite', 'mastercard'],
    field: 'auth.placement',
    unmet: ({ find }) =>
      find('oauth_signature')?.source !== 'header' && 'reads OAuth only from the Authorization header.',
  },
  {
    presets: ['magento1', 'magento2'],
    field: 'body',
    unmet: ({ parameters }) =>
      parameters.some(({ source, name }) => source === 'body' && name.includes('[')) &&
      'cannot sign a bracketed name in a form body. Send it in the query, or send JSON.',
  },
  {
    presets: ['magento2'],
    field: 'auth.signatureMethod',
    unmet: ({ find }) =>
      find('oauth_signature_method')?.value === 'HMAC-SHA1' &&
      'accepts HMAC-SHA1 only in its older releases. Use HMAC-SHA256.',
  },
  {
    presets: ['magento2'],
    field: 'url',
    unmet: ({ url }) => /%2F/i.test(url.path) && 'is known to reject an encoded slash in the path on 2.4.6.',
  },
  {
    presets: ['wordpress'],
    field: 'method',
    unmet: ({ request: { method } }) =>
      !['GET', 'HEAD', 'DELETE', 'POST', 'PUT'].includes(method.toUpperCase()) &&
      `does not accept OAuth on ${method}. Use POST or PUT.`,
  },
  {
    presets: ['netsuite'],
    field: 'auth.realm',
    unmet: ({ url, find }) => {
      const realm = find('realm')?.value;
      const account = /^([^.]+)\.(?:suitetalk|restlets)\.api\.netsuite\.com$/i.exec(url.host)?.[1] ?? realm;
      const wanted = account?.toUpperCase().replaceAll('-', '_');
      return (
        (!realm || realm !== wanted) && `needs the account ID as the realm${wanted ? `: ${wanted}` : ''}.`
      );
    },
  },
  {
    presets: ['x'],
    field: 'url',
    unmet: ({ parameters }) =>
      parameters.some(({ source, rawValue }) => source !== 'header' && /[!*'()]/.test(rawValue ?? '')) &&
      "has rejected ! * ' ( ) sent unescaped, even under a correct signature. Percent-encode them.",
  },
  {
    presets: ['lti'],
    field: 'body',
    unmet: ({ parameters }) =>
      parameters.some(({ source, value }) => source === 'body' && /(?<!\r)\n/.test(value)) &&
      'launches are posted by a browser, which turns each LF into CRLF. Convert line breaks before signing.',
  },
  {
    presets: ['mastercard'],
    field: 'auth.bodyHash',
    unmet: ({ find }) => {
      const bits = /^RSA-SHA(\d+)$/.exec(find('oauth_signature_method')?.value ?? '')?.[1];
      const hash = find('oauth_body_hash');
      if (!hash) return 'expects oauth_body_hash, even when there is no body.';
      const matches = !bits || Buffer.from(hash.value, 'base64').length * 8 === (bits === '1' ? 160 : +bits);
      return !matches && `expects the body hash to use SHA-${bits}, like the signature.`;
    },
  },
  {
    presets: ['mastercard'],
    field: 'auth.consumerKey',
    unmet: ({ find }) =>
      !/^[^!]{48}![^!]{48}$/.test(find('oauth_consumer_key')?.value ?? '') &&
      'consumer keys have 97 characters, with ! in the middle.',
  },
  {
    presets: ['etrade'],
    field: 'auth.callback',
    unmet: ({ find }) =>
      (find('oauth_callback')?.value ?? 'oob') !== 'oob' && 'accepts only oob as the callback.',
  },
];

export function demandsOf(preset: Preset, request: WireRequest, parameters: readonly Parameter[]): Warning[] {
  const find = (name: string) => parameters.find((parameter) => parameter.name === name);
  const facts = { request, url: splitUrl(request.url), parameters, find };
  return [acceptedMethod(preset), ...DEMANDS]
    .filter(({ presets }) => presets.includes(preset.id))
    .flatMap(({ field, unmet }) => {
      const message = unmet(facts);
      return message ? [{ field, message: `${preset.title} ${message}` }] : [];
    });
}

function acceptedMethod({ id, methods }: Preset): Demand {
  return {
    presets: methods.length > 0 ? [id] : [],
    field: 'auth.signatureMethod',
    unmet: ({ find }) =>
      !methods.includes(find('oauth_signature_method')?.value ?? '') &&
      `accepts only ${methods.join(' or ')}.`,
  };
}
