import { WorkbenchError } from '@shared/failure';
import { type SecretValues, withheldPaths } from '@shared/withheld';
import type { Vault } from './vault';

/** For `catch`: gives up on what the vault refuses, but not on a bug. */
export function unlessRefused(error: unknown): undefined {
  if (!(error instanceof WorkbenchError)) throw error;
}

/** The secrets that the markers in `open` stand for. One that cannot be read is left out, and stays a marker. */
export async function readWithheld(vault: Vault, prefix: string, open: unknown): Promise<SecretValues> {
  const secrets: SecretValues = {};
  for (const path of withheldPaths(open)) {
    const value = await vault.get(prefix + path).catch(unlessRefused);
    if (value !== undefined) secrets[path] = value;
  }
  return secrets;
}

/** Stores the secrets, then the rest, then drops unused secrets: a crash leaves no marker without its secret. */
export async function storeWithheld(
  vault: Vault,
  prefix: string,
  { open, secrets }: { open: unknown; secrets: SecretValues },
  saveOpen: () => Promise<void>,
): Promise<void> {
  await vault.update(
    Object.fromEntries(Object.entries(secrets).map(([path, value]) => [prefix + path, value])),
  );
  await saveOpen();
  await dropUnused(vault, prefix, withheldPaths(open));
}

/** Deletes the keys under a prefix but for those in use. A locked vault is tidied at a later call. */
export async function dropUnused(vault: Vault, prefix: string, inUse: Iterable<string>): Promise<void> {
  const kept = new Set(inUse);
  const unused = (await vault.keys(prefix)).filter((key) => !kept.has(key.slice(prefix.length)));
  await vault.update(Object.fromEntries(unused.map((key) => [key, null]))).catch(unlessRefused);
}
