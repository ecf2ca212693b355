import { type Failure, toFailure, WorkbenchError } from '@shared/failure';
import type { VaultMode, VaultStatus } from '@shared/secrets';
import { z } from 'zod';
import { removeLeftovers } from '../files/leftovers';
import { setAside } from '../files/set-aside';
import { takingTurns } from '../files/turns';
import { type VersionedFile, versionedFile } from '../files/versioned-file';
import { newKey, seal, unseal } from './cipher';
import {
  type Keychain,
  keyFromKeychain,
  keyFromPassphrase,
  type Protection,
  protectionSchema,
  protectWithKeychain,
  protectWithPassphrase,
} from './protection';
import type { Vault } from './vault';

const storedSchema = z.object({
  protection: protectionSchema,
  secrets: z.array(z.tuple([z.string(), z.string()])),
});

interface State {
  protection: Protection;
  sealed: Map<string, string>;
  /** Null while locked. */
  key: Buffer | null;
  failure: Failure | null;
  /** The file cannot be read, so any key may be in it. */
  unreadable?: boolean;
}

const NEEDS_PASSPHRASE: Failure = {
  code: 'secrets-locked',
  message: 'Your saved secrets are locked.',
  hint: 'Unlock them with your passphrase in Settings.',
};

/** The vault in one file, which is read at first use and written only once there is something to keep. */
export class FileVault implements Vault {
  private readonly file: VersionedFile<z.infer<typeof storedSchema>>;
  private readonly inTurn = takingTurns();
  private readonly unlockListeners = new Set<() => void>();
  private state: State | undefined;

  constructor(
    private readonly path: string,
    private readonly keychain: Keychain,
    private readonly onStatus: (status: VaultStatus) => void = () => {},
  ) {
    this.file = versionedFile(path, 1, storedSchema);
  }

  get(name: string): Promise<string | undefined> {
    return this.withState((state) => {
      const sealed = state.sealed.get(name);
      if (sealed === undefined && !state.unreadable) return undefined;
      const value = unseal(requireKey(state), name, sealed ?? '');
      if (value !== null) return value;
      throw new WorkbenchError({
        code: 'storage',
        message: `The saved secret "${name}" is damaged and cannot be decrypted.`,
        hint: `Enter it again, or restore ${this.path} from a backup.`,
      });
    });
  }

  keys(prefix: string): Promise<string[]> {
    return this.withState(({ sealed }) => [...sealed.keys()].filter((name) => name.startsWith(prefix)));
  }

  update(changes: Record<string, string | null>): Promise<void> {
    return this.withState(async (state) => {
      const needed = Object.entries(changes).filter(([name, value]) => !holds(state, name, value));
      if (needed.length === 0) return;
      const key = requireKey(state);
      const sealed = new Map(state.sealed);
      for (const [name, value] of needed) {
        if (value === null) sealed.delete(name);
        else sealed.set(name, seal(key, name, value));
      }
      const next = { ...state, sealed };
      if (state.protection.mode !== 'memory') await this.save(next);
      this.become(next);
    });
  }

  status(): Promise<VaultStatus> {
    return this.withState((state) => this.describe(state));
  }

  onUnlock(listener: () => void): () => void {
    this.unlockListeners.add(listener);
    return () => this.unlockListeners.delete(listener);
  }

  unlock(passphrase: string): Promise<void> {
    return this.withState(async (state) => {
      if (state.key || state.protection.mode !== 'passphrase') return;
      this.become({ ...state, key: await keyFromPassphrase(state.protection, passphrase) });
    });
  }

  /** Moves the secrets to another mode or passphrase. A new key makes the old passphrase useless. */
  protect(mode: VaultMode, passphrase = ''): Promise<void> {
    return this.withState(async (state) => {
      const [oldKey, key] = [requireKey(state), newKey()];
      const sealed = new Map(state.sealed);
      for (const [name, old] of state.sealed) {
        const value = unseal(oldKey, name, old);
        if (value !== null) sealed.set(name, seal(key, name, value));
      }
      const next = { protection: await this.protection(mode, key, passphrase), sealed, key, failure: null };
      await this.save(next);
      this.become(next);
    });
  }

  /** Starts afresh when the secrets cannot be unlocked. Resolves to where the old file is kept. */
  reset(): Promise<string> {
    return this.withState(async () => {
      const keptAt = await setAside(this.path);
      this.become(this.emptyState());
      return keptAt;
    });
  }

  /** Resolves once every change asked for so far is on disk, or has failed. */
  settled(): Promise<void> {
    return this.inTurn(() => undefined);
  }

  private withState<T>(task: (state: State) => T | Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      this.state ??= await this.load();
      return task(this.state);
    });
  }

  private async load(): Promise<State> {
    // An old copy would outlive a change of passphrase, or a move to memory only.
    await removeLeftovers(this.path);
    let stored: z.infer<typeof storedSchema> | undefined;
    try {
      stored = await this.file.read();
    } catch (error) {
      return { ...this.emptyState(), key: null, failure: toFailure(error), unreadable: true };
    }
    if (!stored) return this.emptyState();
    const { protection } = stored;
    const locked: State = { protection, sealed: new Map(stored.secrets), key: null, failure: null };
    if (protection.mode === 'passphrase') return locked;
    if (protection.mode === 'memory') return { ...locked, key: newKey() };
    try {
      return { ...locked, key: keyFromKeychain(protection, this.keychain) };
    } catch (error) {
      return { ...locked, failure: toFailure(error) };
    }
  }

  private emptyState(): State {
    const key = newKey();
    const protection: Protection = this.keychain.isAvailable()
      ? protectWithKeychain(key, this.keychain)
      : { mode: 'memory' };
    return { protection, sealed: new Map(), key, failure: null };
  }

  private async protection(mode: VaultMode, key: Buffer, passphrase: string): Promise<Protection> {
    if (mode === 'keychain') return protectWithKeychain(key, this.keychain);
    return mode === 'passphrase' ? protectWithPassphrase(key, passphrase) : { mode };
  }

  private save({ protection, sealed }: State): Promise<void> {
    return this.file.write({ protection, secrets: protection.mode === 'memory' ? [] : [...sealed] });
  }

  private become(state: State): void {
    const wasLocked = !this.state?.key;
    this.state = state;
    this.onStatus(this.describe(state));
    if (wasLocked) for (const listener of this.unlockListeners) listener();
  }

  private describe({ protection, key, failure, sealed }: State): VaultStatus {
    const keychainAvailable = this.keychain.isAvailable();
    return { mode: protection.mode, locked: !key, failure, keychainAvailable, count: sealed.size };
  }
}

function requireKey({ key, failure }: State): Buffer {
  if (key) return key;
  throw new WorkbenchError({ ...(failure ?? NEEDS_PASSPHRASE), code: 'secrets-locked' });
}

function holds({ key, sealed }: State, name: string, value: string | null): boolean {
  const stored = sealed.get(name);
  if (value === null) return stored === undefined;
  return key !== null && stored !== undefined && unseal(key, name, stored) === value;
}
