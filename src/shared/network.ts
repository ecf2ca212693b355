import { z } from 'zod';

export const networkSettingsSchema = z.object({
  /** `environment` follows HTTP_PROXY, HTTPS_PROXY and NO_PROXY. */
  proxyMode: z.enum(['environment', 'manual', 'off']),
  proxyUrl: z.string(),
  /** Hosts that bypass the manual proxy, written as in NO_PROXY. */
  noProxy: z.string(),
  /** A PEM file of authorities trusted besides the built-in ones. */
  caFile: z.string(),
  /** With no `keyFile`, `certFile` is a PKCS#12 bundle or a PEM that holds both. */
  clientCertificates: z.array(
    z.object({ host: z.string(), certFile: z.string(), keyFile: z.string(), passphrase: z.string() }),
  ),
});
export type NetworkSettings = z.infer<typeof networkSettingsSchema>;

export const DEFAULT_NETWORK_SETTINGS: NetworkSettings = {
  proxyMode: 'environment',
  proxyUrl: '',
  noProxy: '',
  caFile: '',
  clientCertificates: [],
};
