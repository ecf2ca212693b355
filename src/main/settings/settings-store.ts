import { WorkbenchError } from '@shared/failure';
import type { NetworkSettings } from '@shared/network';
import { DEFAULT_APP_SETTINGS, type Settings, settingsSchema } from '@shared/settings';
import { joinSecrets, type SecretValues, withheldMarker, withheldPaths } from '@shared/withheld';
import { takingTurns } from '../files/turns';
import { versionedFile } from '../files/versioned-file';
import type { Vault } from '../secrets/vault';
import { readWithheld, storeWithheld } from '../secrets/withheld-store';

const VAULT_PREFIX = 'settings/';
/** People type proxy passwords unescaped, and leave the scheme out. */
const PROXY_PASSWORD = /^(\s*(?:\w+:\/\/)?[^:/]*:)(?!\/\/)(.+)(?=@)/s;

/** Each secret gets a new key, so that a file saved earlier never pairs a row with the secret of another. */
function splitNetwork(network: NetworkSettings): { open: NetworkSettings; secrets: SecretValues } {
  const secrets: SecretValues = {};
  const withhold = (secret: string) => {
    if (!secret || withheldPaths(secret).length > 0) return secret;
    const path = `network.${crypto.randomUUID().replaceAll('-', '')}`;
    secrets[path] = secret;
    return withheldMarker(path);
  };
  const open = {
    ...network,
    proxyUrl: network.proxyUrl.replace(PROXY_PASSWORD, (_, user, password) => user + withhold(password)),
    clientCertificates: network.clientCertificates.map((certificate) => ({
      ...certificate,
      passphrase: withhold(certificate.passphrase),
    })),
  };
  return { open, secrets };
}

export function settingsStore(path: string, vault: Vault) {
  const file = versionedFile(path, 1, settingsSchema);
  const inTurn = takingTurns();
  let cached: Settings | undefined;

  /** With markers for the secrets. It never touches the vault, which may mean a keychain prompt. */
  async function stored(): Promise<Settings> {
    cached ??= (await file.read()) ?? DEFAULT_APP_SETTINGS;
    return cached;
  }

  async function read(): Promise<Settings> {
    const settings = await inTurn(stored);
    return joinSecrets(settings, await readWithheld(vault, VAULT_PREFIX, settings));
  }

  function update(changes: Partial<Settings>): Promise<void> {
    return inTurn(async () => {
      const { open, secrets } = changes.network ? splitNetwork(changes.network) : { open: null, secrets: {} };
      const next = { ...(await stored()), ...changes, ...(open && { network: open }) };
      const save = () => file.write(next);
      await (open ? storeWithheld(vault, VAULT_PREFIX, { open, secrets }, save) : save());
      cached = next;
    });
  }

  /** The settings to send with. A proxy password that is needed but missing stops the send. */
  async function network(): Promise<NetworkSettings> {
    const { network } = await read();
    if (network.proxyMode === 'manual' && withheldPaths(network.proxyUrl).length > 0) {
      throw new WorkbenchError({
        code: 'secrets-locked',
        message: 'The proxy password is not available.',
        hint: 'Unlock your secrets, or enter it again in Settings.',
      });
    }
    return network;
  }

  return { stored: () => inTurn(stored), read, update, network };
}
