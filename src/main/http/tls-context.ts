import { X509Certificate } from 'node:crypto';
import { createSecureContext, rootCertificates, type SecureContext } from 'node:tls';
import { invalidInput } from '@shared/failure';
import type { NetworkSettings } from '@shared/network';
import { readBytes, readText } from '../files/disk';
import { decodeText } from '../files/text';
import { isDer } from './bytes';
import { matchesHostList } from './host-pattern';
import { recentResults } from './recent';
import type { Endpoint } from './wire-url';

type ClientCertificate = NetworkSettings['clientCertificates'][number];

const PEM_CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

// Building a context parses every built-in authority, which takes longer than a request.
const contexts = recentResults<SecureContext>();

/** The authorities and client certificate for an endpoint; undefined when Node's defaults will do. */
export async function tlsContextFor(
  endpoint: Endpoint,
  { caFile, clientCertificates }: NetworkSettings,
): Promise<SecureContext | undefined> {
  const client = clientCertificates.find(({ host, certFile }) => certFile && matchesHostList(host, endpoint));
  if (!caFile && !client) return undefined;
  const authorities = caFile ? await readAuthorities(caFile) : [];
  const identity = client && (await readIdentity(client));
  return contexts(JSON.stringify([caFile, client]), [JSON.stringify([authorities, identity])], () => {
    const ca = caFile ? [...rootCertificates, ...authorities] : undefined;
    try {
      return createSecureContext({ ca, ...identity });
    } catch (error) {
      throw client ? unusableIdentity(client, error) : error;
    }
  });
}

async function readAuthorities(path: string): Promise<string[]> {
  const bytes = await readBytes(path);
  try {
    const encoded = isDer(bytes) ? [bytes] : decodeText(bytes).match(PEM_CERTIFICATE);
    if (encoded) return encoded.map((certificate) => new X509Certificate(certificate).toString());
  } catch {
    // Reported below, in the same words as a file that holds none.
  }
  throw invalidInput(`${path} holds no readable certificate.`, {
    hint: 'The custom CA must be a PEM or DER certificate file.',
  });
}

async function readIdentity({ certFile, keyFile, passphrase }: ClientCertificate) {
  const bytes = await readBytes(certFile);
  if (!keyFile && isDer(bytes)) return { pfx: bytes, passphrase };
  const cert = decodeText(bytes, certFile);
  return { cert, key: keyFile ? await readText(keyFile) : cert, passphrase };
}

function unusableIdentity({ certFile }: ClientCertificate, error: unknown) {
  const detail = String(error);
  let cause = 'it is not a PEM certificate with its key, or a PKCS#12 bundle';
  if (/mismatch/i.test(detail)) cause = 'the key belongs to another certificate';
  if (/decrypt|mac.verify|password/i.test(detail)) cause = 'the passphrase does not open it';
  return invalidInput(`The client certificate ${certFile} cannot be used: ${cause}.`);
}
