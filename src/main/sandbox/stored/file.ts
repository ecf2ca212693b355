import { randomUUID } from 'node:crypto';
import { type SandboxConfig, sandboxConfigSchema } from '@shared/sandbox/config';
import { lacksSecret, SECRET_REFERENCE, secretsIn, withoutChange } from '@shared/sandbox/defaults';
import { z } from 'zod';
import { versionedFile } from '../../files/versioned-file';
import type { Vault } from '../../secrets/vault';
import { unlessLocked } from '../../secrets/withholder';
import { validConfig } from '../changes';
import { PUBLIC_SECRETS } from '../public-secrets';

const storedSchema = z.object({
  port: z.int().min(0).max(65535),
  config: sandboxConfigSchema.refine(isValid),
});
type Stored = z.infer<typeof storedSchema>;

/** The sandbox's port and configuration. In the file, each secret is a reference into the vault. */
export class SandboxFile {
  private readonly file;
  /** By secret, so that an unchanged one is not written again. */
  private references = new Map<string, string>();

  constructor(
    path: string,
    private readonly vault: Vault,
  ) {
    this.file = versionedFile(path, 1, storedSchema);
  }

  async read(): Promise<Stored | undefined> {
    const stored = await this.file.read();
    if (!stored) return undefined;
    const config = (await this.secretFiller(stored.config))(stored.config);
    // An issued token is of no use once its secret is gone for good, as with a vault in memory.
    const kept = new Set(await this.vault.keys(SECRET_REFERENCE));
    const tokens = config.tokens.filter(
      (token) => !token.issued || !lacksSecret(token) || kept.has(token.secret),
    );
    return { ...stored, config: { ...config, tokens } };
  }

  /** Fetches the secrets that `config` lacks, and returns what puts them into it or into a later edit of it. */
  async secretFiller(config: SandboxConfig): Promise<(config: SandboxConfig) => SandboxConfig> {
    const found = new Map<string, string>();
    for (const reference of allSecrets(config).filter(isReference)) {
      const secret = await this.vault.get(reference).catch(unlessLocked);
      if (secret === undefined) continue;
      found.set(reference, secret);
      this.references.set(secret, reference);
    }
    return (latest) => mapSecrets(latest, (secret) => found.get(secret) ?? secret);
  }

  /** New secrets are stored before the file names them, and old ones deleted after it no longer does. */
  async write({ port, config }: Stored): Promise<void> {
    const secrets = allSecrets(config).filter(needsVault);
    this.references = new Map(
      secrets.map((secret) => [secret, this.references.get(secret) ?? SECRET_REFERENCE + randomUUID()]),
    );
    const stored = mapSecrets(config, (secret) => this.references.get(secret) ?? secret);
    const inVault = new Set(await this.vault.keys(SECRET_REFERENCE));
    const added = [...this.references].filter(([, reference]) => !inVault.has(reference));
    await this.updateVault(added.map(([secret, reference]) => [reference, secret]));
    await this.file.write({ port, config: stored });
    for (const reference of allSecrets(stored)) inVault.delete(reference);
    await this.updateVault([...inVault].map((reference) => [reference, null])).catch(unlessLocked);
  }

  private async updateVault(changes: [string, string | null][]): Promise<void> {
    if (changes.length > 0) await this.vault.update(Object.fromEntries(changes));
  }
}

const isReference = (secret: string) => secret.startsWith(SECRET_REFERENCE);

/** The default credentials must work with no vault, and must not make a keychain ask for anything. */
const needsVault = (secret: string) =>
  !isReference(secret) && !PUBLIC_SECRETS.includes(withoutChange(secret));

function allSecrets({ consumers, tokens }: SandboxConfig): string[] {
  return [...consumers, ...tokens].flatMap(secretsIn);
}

function mapSecrets(config: SandboxConfig, map: (secret: string) => string): SandboxConfig {
  const common = ({ secret, accessorSecret }: { secret: string; accessorSecret: string | null }) => ({
    secret: map(secret),
    accessorSecret: accessorSecret && map(accessorSecret),
  });
  return {
    ...config,
    consumers: config.consumers.map((consumer) => ({ ...consumer, ...common(consumer) })),
    tokens: config.tokens.map((token) => ({
      ...token,
      ...common(token),
      sessionHandle: map(token.sessionHandle),
    })),
  };
}

function isValid(config: SandboxConfig): boolean {
  try {
    validConfig(config);
    return true;
  } catch {
    return false;
  }
}
