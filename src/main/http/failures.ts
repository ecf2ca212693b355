import { type Failure, type FailureCode, limitExceeded, WorkbenchError } from '@shared/failure';
import { inMiB, LIMITS } from '@shared/limits';
import { counted } from '@shared/words';
import { errorCode } from '../files/disk';
import { type Endpoint, endpointLabel } from './wire-url';

interface Circumstances {
  /** The machine that was being talked to. */
  endpoint: Endpoint;
  isProxy: boolean;
  /** Null until the response's headers have come. */
  bytesReceived: number | null;
}

interface Cause {
  /** Tried against the error's code followed by its message: OpenSSL and BoringSSL differ in both. */
  pattern: RegExp;
  code: FailureCode;
  message: (server: string, host: string) => string;
  hint: string;
}

const TRUST_HINT = 'Add its authority as a custom CA, or turn off TLS verification for this request.';

const CAUSES: Cause[] = [
  {
    pattern: /^(ENOTFOUND|EAI_)/,
    code: 'dns',
    message: (_, host) => `No address was found for ${host}.`,
    hint: 'Check the spelling of the host name, and your network or VPN connection.',
  },
  {
    pattern: /^ECONNREFUSED/,
    code: 'refused',
    message: (server) => `${server} refused the connection.`,
    hint: 'Check that the server is running, and that the port is right.',
  },
  {
    pattern: /^ETIMEDOUT/,
    code: 'timeout',
    message: (server) => `${server} did not accept the connection in time.`,
    hint: 'Check the address. A firewall may be dropping the connection, or you may need a proxy or VPN.',
  },
  {
    pattern: /^E(HOST|NET)(UNREACH|DOWN)|^EADDRNOTAVAIL/,
    code: 'network',
    message: (server) => `There is no route to ${server}.`,
    hint: 'Check your network or VPN connection.',
  },
  {
    pattern: /^CERT_(HAS_EXPIRED|NOT_YET_VALID)/,
    code: 'tls',
    message: (server) => `The certificate of ${server} has expired, or is not valid yet.`,
    hint: 'Check this machine’s clock. If it is right, the server needs a new certificate.',
  },
  {
    pattern: /^ERR_TLS_CERT_ALTNAME_INVALID/,
    code: 'tls',
    message: (server, host) => `The certificate of ${server} is for another name than ${host}.`,
    hint: 'Use the host name that the certificate was issued for.',
  },
  {
    pattern: /^\w*SELF_SIGNED/,
    code: 'tls',
    message: (server) => `The certificate of ${server} is self-signed, or comes from a private authority.`,
    hint: TRUST_HINT,
  },
  {
    pattern: /^(UNABLE_TO_|CERT_|INVALID_(CA|PURPOSE))/,
    code: 'tls',
    message: (server) => `The certificate of ${server} does not lead to a trusted authority.`,
    hint: `The server may have left out an intermediate certificate. ${TRUST_HINT}`,
  },
  {
    pattern: /wrong.version.number|packet.length.too.long/i,
    code: 'tls',
    message: (server) => `${server} did not answer in TLS.`,
    hint: 'It probably speaks plain HTTP on this port: try http:// instead of https://.',
  },
  {
    pattern: /alert.(certificate|bad.certificate|unknown.ca)/i,
    code: 'tls',
    message: (server) => `${server} wants a client certificate, and got none that it accepts.`,
    hint: 'Set a client certificate for this host.',
  },
  {
    pattern: /^(EPROTO|ERR_SSL_|ERR_TLS_)/,
    code: 'tls',
    message: (server) => `The TLS handshake with ${server} failed.`,
    hint: 'The server may want a client certificate, or may offer nothing newer than TLS 1.1.',
  },
  {
    pattern: /^(ECONNRESET|EPIPE|ECONNABORTED)/,
    code: 'reset',
    message: (server) => `${server} closed the connection without answering.`,
    hint: 'Check whether this port expects https:// or a client certificate, then look in the server’s log.',
  },
  {
    pattern: /^HPE_HEADER_OVERFLOW/,
    code: 'bad-response',
    message: (server) => `${server} sent more headers than can be read.`,
    hint: 'Look in the server’s log.',
  },
  {
    pattern: /^HPE_/,
    code: 'bad-response',
    message: (server) => `The answer from ${server} is not valid HTTP.`,
    hint: 'Check the port, and whether it expects https://.',
  },
];

/** Puts a socket, TLS or parser error in plain words, with a next step. */
export function explainNetworkError(error: unknown, circumstances: Circumstances): Failure {
  if (error instanceof WorkbenchError) return error.failure;
  const { endpoint, isProxy, bytesReceived } = circumstances;
  const detail = error instanceof Error ? error.message : String(error);
  const cause = CAUSES.find(({ pattern }) => pattern.test(`${errorCode(error)} ${detail}`));
  const server = endpointLabel(endpoint);
  if (bytesReceived !== null && cause?.code === 'reset') {
    return {
      code: 'reset',
      message: `${server} closed the connection after ${counted(bytesReceived, 'byte')} of the body, before its end.`,
      hint: 'The server may have crashed, or sent a Content-Length larger than its body.',
    };
  }
  const message = cause?.message(server, endpoint.host) ?? `The connection to ${server} failed: ${detail}.`;
  if (isProxy && bytesReceived === null) {
    const hint = 'Check the proxy settings, or HTTP_PROXY and HTTPS_PROXY.';
    return { code: 'proxy', message: `The proxy could not be used. ${message}`, hint };
  }
  return { code: cause?.code ?? 'network', message, hint: cause?.hint ?? 'Check your network connection.' };
}

export function responseTooLarge(when = 'as received'): WorkbenchError {
  return limitExceeded(
    `The response body, ${when}, is larger than the limit of ${inMiB(LIMITS.responseBytes)}.`,
    { hint: 'Ask the server for less: a page, or a range.' },
  );
}
