import { setTimeout as delay } from 'node:timers/promises';
import { type Session, type SessionUpdate, type StoredTab, sessionSchema } from '@shared/session';
import { withheldKeys } from '@shared/withheld';
import { removeLeftovers } from '../files/leftovers';
import { setAside } from '../files/set-aside';
import { takingTurns } from '../files/turns';
import { type VersionedFile, versionedFile } from '../files/versioned-file';
import type { Vault } from '../secrets/vault';
import { unlessLocked, Withholder } from '../secrets/withholder';

/** Keystrokes within this time share one write. It is also the most that a kill can cost. */
const GATHER_MS = 150;

/** The open tabs. The window reports every edit at once, so a crash of the window alone loses none. */
export class SessionStore {
  private readonly file: VersionedFile<Session>;
  private readonly withholder: Withholder;
  private readonly inTurn = takingTurns();
  private readonly splitTabs = new WeakMap<StoredTab, StoredTab>();
  private live: Session | undefined;
  private nextWrite: Promise<void> | undefined;

  constructor(
    private readonly path: string,
    vault: Vault,
  ) {
    this.file = versionedFile(path, 1, sessionSchema);
    this.withholder = new Withholder(vault, 'session');
    // Secrets typed while the vault was locked are still only in memory.
    vault.onUnlock(() => void this.flush().catch(() => undefined));
  }

  async restore(): Promise<Session | null> {
    if (this.live) return this.live;
    return this.inTurn(async () => {
      const [stored] = await Promise.all([this.file.read(), removeLeftovers(this.path)]);
      return this.withholder.join(stored ?? null);
    });
  }

  save({ tabs, activeId }: SessionUpdate): Promise<void> {
    const known = new Map(this.live?.tabs.map((tab) => [tab.id, tab]));
    this.live = {
      tabs: tabs.flatMap((tab) => (typeof tab === 'string' ? (known.get(tab) ?? []) : tab)),
      activeId,
    };
    this.nextWrite ??= delay(GATHER_MS).then(() => this.flush());
    return this.nextWrite;
  }

  flush(): Promise<void> {
    return this.inTurn(async () => {
      this.nextWrite = undefined;
      if (!this.live) return;
      const open = { ...this.live, tabs: this.live.tabs.map((tab) => this.split(tab)) };
      const keys = withheldKeys(open);
      await this.withholder.store(keys).catch(unlessLocked);
      await this.file.write(open);
      await this.withholder.keepOnly(keys);
    });
  }

  async reset(): Promise<string> {
    const keptAt = await this.inTurn(() => setAside(this.path));
    await this.flush();
    return keptAt;
  }

  private split(tab: StoredTab): StoredTab {
    const { location, ...content } = tab;
    const open = this.splitTabs.get(tab) ?? { ...this.withholder.split(content), location };
    this.splitTabs.set(tab, open);
    return open;
  }
}
