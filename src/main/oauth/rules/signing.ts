// Departures in the base URI and the key that providers and mistaken signers have in common.
import type { Change } from '../dialect';

export const keepExplicitPort: Change = (dialect) => ({
  origin: (url) => dialect.origin({ ...url, port: null }) + (url.port ? `:${url.port}` : ''),
});

export const unencodedSecrets: Change = () => ({ encodeSecret: (secret) => secret });

export const noTokenSecret: Change = (dialect) => ({
  secrets: (given) => [dialect.secrets(given)[0], ''],
});
