import { WorkbenchError } from '@shared/failure';
import type { NetworkSettings } from '@shared/network';
import { PROXY_PASSWORD } from '@shared/secrets';
import { DEFAULT_APP_SETTINGS, type Settings, settingsSchema } from '@shared/settings';
import { withheldKeys } from '@shared/withheld';
import { setAside } from '../files/set-aside';
import { takingTurns } from '../files/turns';
import { versionedFile } from '../files/versioned-file';
import type { Vault } from '../secrets/vault';
import { Withholder } from '../secrets/withholder';

export function settingsStore(path: string, vault: Vault) {
  const file = versionedFile(path, 1, settingsSchema);
  const withholder = new Withholder(vault, 'settings');
  const inTurn = takingTurns();
  let cached: Settings | undefined;

  function withhold(secret: string): string {
    return secret && withheldKeys(secret).length === 0 ? withholder.withhold(secret) : secret;
  }

  function split(network: NetworkSettings): NetworkSettings {
    return {
      ...network,
      proxyUrl: network.proxyUrl.replace(PROXY_PASSWORD, (_, user, password) => user + withhold(password)),
      clientCertificates: network.clientCertificates.map((certificate) => ({
        ...certificate,
        passphrase: withhold(certificate.passphrase),
      })),
    };
  }

  async function load(): Promise<Settings> {
    cached ??= (await file.read()) ?? DEFAULT_APP_SETTINGS;
    return cached;
  }

  const read = () => inTurn(async () => withholder.join(await load()));

  return {
    read,

    /** With markers for the secrets. It never touches the vault, which may mean a keychain prompt. */
    stored: () => inTurn(load),

    update: (changes: Partial<Settings>) =>
      inTurn(async () => {
        const merged = { ...(await load()), ...changes };
        const next = { ...merged, network: split(merged.network) };
        await withholder.store(withheldKeys(next));
        await file.write(next);
        cached = next;
        await withholder.keepOnly(withheldKeys(next));
      }),

    /** Gives up on a file that cannot be read. Resolves to where it is kept. */
    reset: () => inTurn(() => setAside(path)),

    /** The settings to send with. A proxy password that is needed but missing stops the send. */
    async network(): Promise<NetworkSettings> {
      const { network } = await read();
      if (network.proxyMode !== 'manual' || withheldKeys(network.proxyUrl).length === 0) return network;
      throw new WorkbenchError({
        code: 'secrets-locked',
        message: 'The proxy password is not available.',
        hint: 'Unlock your secrets, or enter it again in Settings.',
      });
    },
  };
}
