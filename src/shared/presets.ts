import type { DialectName } from './dialects';
import type { OAuth1Auth } from './request';

type PresetSettings = Pick<
  OAuth1Auth,
  | 'signatureMethod'
  | 'placement'
  | 'bodyHash'
  | 'callback'
  | 'requestTokenUrl'
  | 'authorizeUrl'
  | 'accessTokenUrl'
> & { dialect: DialectName | '' };

/** What one provider expects, from its source or documentation. */
export interface Preset {
  id: string;
  title: string;
  /** `{origin}` in an endpoint stands for the origin of the request, and `{account}` for its first label. */
  settings: PresetSettings;
  /** Matches the host and path of a request to it. */
  address?: RegExp;
  /** The signature methods that it accepts; empty when that is not known. */
  methods: string[];
  /** How far a timestamp may be from its clock; null when that is not known or not symmetrical. */
  windowSeconds: number | null;
  /** What goes in a field, in the provider's own terms. */
  hints: Partial<Record<keyof OAuth1Auth, string>>;
}

const NO_PROVIDER: PresetSettings = {
  signatureMethod: 'HMAC-SHA1',
  placement: 'header',
  bodyHash: 'off',
  callback: '',
  dialect: '',
  requestTokenUrl: '',
  authorizeUrl: '',
  accessTokenUrl: '',
};

function preset(
  id: string,
  title: string,
  settings: Partial<PresetSettings>,
  { methods = [], windowSeconds = null, hints = {}, address }: Partial<Omit<Preset, 'settings'>> = {},
): Preset {
  return { id, title, settings: { ...NO_PROVIDER, ...settings }, methods, windowSeconds, hints, address };
}

function endpoints(base: string, [request, authorize, access]: [string, string, string]) {
  const resolve = (path: string) => (path.startsWith('https:') ? path : base + path);
  return {
    requestTokenUrl: resolve(request),
    authorizeUrl: resolve(authorize),
    accessTokenUrl: resolve(access),
  };
}

const USUAL_PATHS: [string, string, string] = ['/request_token', '/authorize', '/access_token'];
const HMAC_METHODS = ['HMAC-SHA1', 'HMAC-SHA256'];
const NO_TOKEN = 'Leave it empty: this provider uses no token.';

export const PRESETS: readonly Preset[] = [
  preset(
    'magento1',
    'Magento 1',
    { dialect: 'magento1', ...endpoints('{origin}/oauth', ['/initiate', '/authorize', '/token']) },
    {
      address: /\/api\/rest\//,
      methods: ['HMAC-SHA1', 'RSA-SHA1', 'PLAINTEXT'],
      hints: { dialect: 'Some OpenMage versions sort by bytes: try that dialect if long lists fail.' },
    },
  ),
  preset(
    'magento2',
    'Magento 2',
    {
      dialect: 'magento2',
      signatureMethod: 'HMAC-SHA256',
      requestTokenUrl: '{origin}/oauth/token/request',
      accessTokenUrl: '{origin}/oauth/token/access',
    },
    {
      address: /\/rest\/(?:\w+\/)?V1\//,
      methods: HMAC_METHODS,
      hints: {
        consumerKey: 'All four credentials are under System, Extensions, Integrations.',
        dialect: 'The newest code sorts with ksort: try the own-signer dialect if long lists fail.',
      },
    },
  ),
  preset(
    'woocommerce',
    'WooCommerce',
    { dialect: 'woocommerce', signatureMethod: 'HMAC-SHA256', placement: 'query' },
    {
      address: /\/(?:wp-json\/wc|wc-api)\//,
      methods: HMAC_METHODS,
      windowSeconds: 900,
      hints: { consumerKey: 'It starts with ck_, and the secret with cs_.', token: NO_TOKEN },
    },
  ),
  preset(
    'wordpress',
    'WordPress',
    { dialect: 'wordpress', ...endpoints('{origin}/oauth1', ['/request', '/authorize', '/access']) },
    { address: /\/wp-json\//, methods: HMAC_METHODS, windowSeconds: 900 },
  ),
  preset(
    'netsuite',
    'NetSuite',
    {
      signatureMethod: 'HMAC-SHA256',
      ...endpoints('https://{account}.restlets.api.netsuite.com/rest', [
        '/requesttoken',
        'https://{account}.app.netsuite.com/app/login/secure/authorizetoken.nl',
        '/accesstoken',
      ]),
    },
    {
      address: /^[^/]+\.netsuite\.com\//,
      methods: ['HMAC-SHA256'],
      windowSeconds: 300,
      hints: {
        realm: 'The account ID. For a sandbox, 123456_SB1: upper case, with an underscore.',
        token: 'The Token ID. A refreshed sandbox needs new tokens.',
      },
    },
  ),
  preset('x', 'X', endpoints('https://api.x.com/oauth', USUAL_PATHS), {
    address: /^(?:api|upload)\.(?:x|twitter)\.com\//,
    methods: ['HMAC-SHA1'],
    hints: { consumerKey: 'X calls it the API Key.' },
  }),
  preset(
    'jira',
    'Jira',
    {
      signatureMethod: 'RSA-SHA1',
      ...endpoints('{origin}/plugins/servlet/oauth', ['/request-token', '/authorize', '/access-token']),
    },
    {
      address: /\/plugins\/servlet\/oauth\/|^[^/]+\.atlassian\.net\//,
      methods: ['RSA-SHA1'],
      hints: { consumerKey: 'As entered in the incoming application link.' },
    },
  ),
  preset(
    'flickr',
    'Flickr',
    { dialect: 'flickr', ...endpoints('https://www.flickr.com/services/oauth', USUAL_PATHS) },
    { address: /^\w+\.flickr\.com\//, methods: ['HMAC-SHA1'] },
  ),
  preset(
    'lti',
    'LTI 1.1',
    { placement: 'body', callback: 'about:blank' },
    {
      hints: {
        token: NO_TOKEN,
        preset: 'A launch goes in the body. A service call goes in the header, with a body hash.',
      },
    },
  ),
  preset(
    'mastercard',
    'Mastercard',
    { dialect: 'mastercard', signatureMethod: 'RSA-SHA256', bodyHash: 'auto' },
    {
      address: /^[^/]+\.mastercard\.com\//,
      methods: ['RSA-SHA1', 'RSA-SHA256', 'RSA-SHA512'],
      windowSeconds: 900,
      hints: { consumerKey: '97 characters, with ! in the middle.', token: NO_TOKEN },
    },
  ),
  preset(
    'mediawiki',
    'MediaWiki',
    {
      dialect: 'mediawiki',
      callback: 'oob',
      ...endpoints('{origin}/w/index.php?title=Special:OAuth', ['/initiate', '/authorize', '/token']),
    },
    { address: /\/w\/(?:api|index|rest)\.php/, windowSeconds: 300 },
  ),
  preset(
    'trello',
    'Trello',
    endpoints('https://trello.com/1/OAuth', ['GetRequestToken', 'AuthorizeToken', 'GetAccessToken']),
    {
      address: /^(?:api\.)?trello\.com\//,
      methods: ['HMAC-SHA1'],
      hints: { preset: 'Add name and scope to the query of the authorize URL.' },
    },
  ),
  preset(
    'discogs',
    'Discogs',
    {
      signatureMethod: 'PLAINTEXT',
      ...endpoints('https://api.discogs.com/oauth', [
        '/request_token',
        'https://www.discogs.com/oauth/authorize',
        '/access_token',
      ]),
    },
    { address: /^api\.discogs\.com\//, methods: ['PLAINTEXT', 'HMAC-SHA1'] },
  ),
  preset(
    'etrade',
    'E*TRADE',
    {
      callback: 'oob',
      ...endpoints('https://api.etrade.com/oauth', [
        '/request_token',
        'https://us.etrade.com/e/t/etws/authorize?key=&token=',
        '/access_token',
      ]),
    },
    {
      address: /^\w+\.etrade\.com\//,
      methods: ['HMAC-SHA1'],
      windowSeconds: 300,
      hints: {
        callback: 'It must be oob.',
        token: 'It ends at midnight US Eastern time, and goes inactive after two idle hours.',
      },
    },
  ),
];

export function findPreset(id: string): Preset | undefined {
  return PRESETS.find((each) => each.id === id);
}

/**
 * Applies a preset, or takes one off when `id` is empty. Credentials stay, and so does a callback or an
 * endpoint that neither the old preset nor the new one sets.
 */
export function applyPreset(auth: OAuth1Auth, id: string, requestUrl: string): OAuth1Auth {
  const previous = findPreset(auth.preset)?.settings ?? NO_PROVIDER;
  const next = settingsFor(id, requestUrl);
  for (const field of ['callback', 'requestTokenUrl', 'authorizeUrl', 'accessTokenUrl'] as const) {
    if (!next[field] && !previous[field]) next[field] = auth[field];
  }
  return { ...auth, ...next, preset: id, customMethod: null };
}

function settingsFor(id: string, requestUrl: string): PresetSettings {
  // A URL that starts with a variable keeps it, so the endpoints follow the environment.
  const origin = /^(?:https?:\/\/[^/?#]+|\{\{[^}]+\}\})/i.exec(requestUrl.trim())?.[0] ?? '{{baseUrl}}';
  const account = /\/\/([^.]+)\..*netsuite\.com/i.exec(origin)?.[1] ?? '{{account}}';
  const fill = (url: string) => url.replace('{origin}', () => origin).replace('{account}', () => account);
  const settings = findPreset(id)?.settings ?? NO_PROVIDER;
  return {
    ...settings,
    requestTokenUrl: fill(settings.requestTokenUrl),
    authorizeUrl: fill(settings.authorizeUrl),
    accessTokenUrl: fill(settings.accessTokenUrl),
  };
}
