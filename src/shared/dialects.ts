/** The signing rules that can be chosen by name. Their behaviour is in main/oauth/dialects.ts. */
export const DIALECTS = [
  { name: 'rfc5849', title: 'RFC 5849' },
  { name: 'magento1', title: 'Magento 1' },
  { name: 'openmage', title: 'OpenMage (byte order)' },
  { name: 'magento2', title: 'Magento 2' },
  { name: 'magento2-ksort', title: 'Magento 2 (own signer)' },
  { name: 'woocommerce', title: 'WooCommerce' },
  { name: 'wordpress', title: 'WordPress' },
  { name: 'flickr', title: 'Flickr' },
  { name: 'canvas', title: 'Canvas LTI' },
  { name: 'mastercard', title: 'Mastercard' },
  { name: 'mediawiki', title: 'MediaWiki' },
] as const;

export type DialectName = (typeof DIALECTS)[number]['name'];
