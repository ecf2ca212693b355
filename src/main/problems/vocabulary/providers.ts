import type { ProblemCode } from '@shared/problem';

/** How one provider words its rejections when it does not use `oauth_problem`. */
export interface Vocabulary {
  provider: string;
  /** The value that gives the provider away: a pattern for its path, joined by `/`, and one for its text. */
  marker: { path: RegExp; text: RegExp };
  /**
   * Tried in order on the marker and the values beside it. A group named `absent` lists missing
   * parameters, one named `now` is the server's time, and `earliest` and `latest` bound the timestamps it accepts.
   */
  phrases: [phrase: RegExp, code: ProblemCode, caveat?: string][];
}

const ANYWHERE = /^/;

export const VOCABULARIES: readonly Vocabulary[] = [
  {
    provider: 'WooCommerce',
    marker: { path: /(?:^|\/)code$/, text: /^woocommerce_(?:rest|api)_authentication_/ },
    phrases: [
      [/missing OAuth parameters? (?<absent>.+)|_missing_parameter$/i, 'parameter_absent'],
      [/^(?<absent>oauth_\w+) parameter is missing/, 'parameter_absent'],
      [/signature method is invalid/i, 'signature_method_rejected'],
      [/invalid signature/i, 'signature_invalid'],
      [/invalid timestamp/i, 'timestamp_refused'],
      [/invalid nonce/i, 'nonce_used'],
      [/consumer key is invalid/i, 'consumer_key_unknown'],
      [/does not have \w+ permissions/i, 'permission_denied'],
      [
        /^woocommerce_/,
        'signature_invalid',
        'WooCommerce has one code for every cause and translates its message. A bad signature is only the commonest cause: go by the message.',
      ],
    ],
  },
  {
    provider: 'WordPress',
    marker: { path: /(?:^|\/)code$/, text: /^(?:json|rest)_oauth1_/ },
    phrases: [
      [/missing OAuth parameters? (?<absent>.+)|_missing_parameter$/i, 'parameter_absent'],
      [/_signature_mismatch$/, 'signature_invalid'],
      [/_invalid_timestamp$/, 'timestamp_refused'],
      [/_nonce_already_used$/, 'nonce_used'],
      [/_invalid_signature_method$/, 'signature_method_rejected'],
      [/_invalid_token$/, 'token_rejected'],
      [/_expired_token$/, 'token_expired'],
      [/_consumer_mismatch$/, 'token_rejected', 'The token was issued to another consumer key.'],
      [/_invalid_verifier$/, 'verifier_invalid'],
      [/_invalid_callback$/, 'parameter_rejected', 'The callback must match the one that was registered.'],
      [/_unauthorized_token$/, 'permission_unknown'],
      [/_unknown_http_method$/, 'parameter_rejected', 'It takes only GET, HEAD, DELETE, POST and PUT.'],
    ],
  },
  {
    provider: 'Mastercard',
    marker: { path: /^errors\/error\/(?:\d+\/)?reasoncode$/, text: ANYWHERE },
    phrases: [
      [/^AUTHENTICATION_FAILED$/, 'signature_invalid'],
      [/^INVALID_BODY_HASH$/, 'signature_invalid', 'It is oauth_body_hash that does not match the body.'],
      [
        /Invalid OAuth Timestamp\W+Minimum allowed: (?<earliest>\d{1,12})\W+Maximum allowed: (?<latest>\d{1,12})\b/i,
        'timestamp_refused',
      ],
      [/^INVALID_OAUTH_TIMESTAMP$/, 'timestamp_refused'],
      [/^(?:OAUTH_)?NONCE_USED$/, 'nonce_used'],
      [/^INVALID_OAUTH_SIGNATURE_METHOD$/, 'signature_method_rejected'],
      [
        /^INVALID_OAUTH_SBS$/,
        'parameter_rejected',
        'The message says which part of the request is malformed.',
      ],
      [
        /^INVALID_OAUTH_CONSUMER_KEY$/,
        'consumer_key_rejected',
        'A key has 97 characters, with “!” in the middle.',
      ],
      [/^INVALID_(?:CLIENT|KEY)_ID$/, 'consumer_key_unknown', 'Sandbox and production have different keys.'],
    ],
  },
  {
    provider: 'NetSuite',
    marker: {
      path: /(?:code|faultstring|^error_description)$/,
      text: /^(?:INVALID_LOGIN(?:_ATTEMPT)?$|Invalid login attempt)/,
    },
    phrases: [
      [
        /^invalid.login/i,
        'token_rejected',
        'NetSuite gives this answer for a bad signature, timestamp, nonce, realm or role too. The real cause is in the Detail column of the account’s Login Audit Trail.',
      ],
    ],
  },
  {
    provider: 'NetSuite',
    marker: { path: /^error\/code$/, text: /^INVALID_REQUEST$/ },
    phrases: [
      [
        /malformed syntax/i,
        'parameter_rejected',
        'NetSuite says this of a malformed Authorization header, and of HMAC-SHA1, which it no longer accepts.',
      ],
    ],
  },
  {
    provider: 'X',
    marker: { path: /^errors\/\d+\/code$/, text: /^(?:32|89|135|215)$/ },
    phrases: [
      [/^could not authenticate you/i, 'signature_invalid', 'X also says this of a wrong consumer key.'],
      [
        /^invalid or expired token/i,
        'token_rejected',
        'An encoding mistake has been seen to cause this too.',
      ],
      [/^timestamp out of bounds/i, 'timestamp_refused'],
      [/^bad authentication data/i, 'parameter_absent', 'The credentials are missing, or of the wrong kind.'],
    ],
  },
  {
    provider: 'MediaWiki',
    marker: {
      path: ANYWHERE,
      text: /^mwoauth|^\s*Error: [^\n]{0,80}(?:OAuth|nonce|signature|consumer|timestamp)/i,
    },
    phrases: [
      [/expired timestamp, yours \d+, ours (?<now>\d+)/i, 'timestamp_refused'],
      [/nonce already used/i, 'nonce_used'],
      [/invalid signature(?!\. Expected)/i, 'signature_invalid'],
      [/invalid consumer/i, 'consumer_key_unknown'],
    ],
  },
  {
    provider: 'python-oauth2',
    marker: {
      path: ANYWHERE,
      text: /Invalid signature\. Expected|Expected signature base string: \S+&|Expired timestamp: given|Parameter not found: oauth_|Missing oauth_signature|OAuth version \S+ not supported|not supported try one of|^Invalid consumer\./,
    },
    phrases: [
      [/Expected signature base string/, 'signature_invalid'],
      [/Expired timestamp: given \d+ and now (?<now>\d+)/, 'timestamp_refused'],
      [/(?:Parameter not found:|Missing) (?<absent>oauth_\w+)/, 'parameter_absent'],
      [/OAuth version \S+ not supported/, 'version_rejected'],
      [/not supported try one of/, 'signature_method_rejected'],
      [/^Invalid consumer\./, 'consumer_key_unknown'],
    ],
  },
  {
    provider: 'Flickr',
    marker: { path: /^code$/, text: /^(?:96|97|98|100)$/ },
    phrases: [
      [/^invalid signature$/i, 'signature_invalid'],
      [/^missing signature$/i, 'parameter_absent'],
      [/invalid auth token$/i, 'token_rejected'],
      [/^invalid API key/i, 'consumer_key_unknown'],
    ],
  },
  {
    provider: 'Garmin',
    marker: { path: ANYWHERE, text: /Invalid signature for signature method / },
    phrases: [
      [/Invalid signature for/, 'signature_invalid', 'A wrong Content-Type is said to cause this too.'],
    ],
  },
  {
    provider: 'Trello',
    marker: { path: /^$/, text: /^Invalid Signature$/ },
    phrases: [[/^Invalid Signature$/, 'signature_invalid']],
  },
  {
    provider: 'Magento 2',
    marker: { path: /^(?:response\/)?message$|^oauth_problem$/, text: ANYWHERE },
    phrases: [
      [/^invalid signature\.?$|^the signat[ui]re is invalid/i, 'signature_invalid'],
      [/^incorrect timestamp value/i, 'timestamp_refused'],
      [/^the nonce is already being used/i, 'nonce_used'],
      [
        /^a consumer having the specified key|^consumer key is not the correct length/i,
        'consumer_key_unknown',
      ],
      [/^consumer key has expired/i, 'consumer_key_rejected'],
      [/^access token has been revoked/i, 'token_revoked'],
      [/^token is already being used/i, 'token_used'],
      [
        /^specified token does not exist|^(?:request )?token is not (?:associated|an access|the correct)/i,
        'token_rejected',
      ],
      [/^verifier is (?:invalid|not the correct)|^token verifier and verifier token/i, 'verifier_invalid'],
    ],
  },
];
