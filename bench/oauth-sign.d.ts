declare module 'oauth-sign' {
  type Parameters = Record<string, string>;
  export function rfc3986(text: string): string;
  export function generateBase(method: string, uri: string, parameters: Parameters): string;
  export function hmacsign(
    method: string,
    uri: string,
    parameters: Parameters,
    consumerSecret: string,
    tokenSecret: string,
  ): string;
}
