import { type Failure, toFailure } from '@shared/failure';
import type { SandboxState } from '@shared/ipc/sandbox';
import { takingTurns } from '../../files/turns';
import type { Vault } from '../../secrets/vault';
import { SandboxLog } from '../log/log';
import { type Sandbox, startSandbox } from '../server';
import { SandboxFile } from './file';

export interface StoredSandbox extends Sandbox {
  log: SandboxLog;
  state(): SandboxState;
}

/**
 * The window's sandbox: it has a log, and keeps its port and configuration in `path`.
 * Trouble with storage never stops it from serving.
 */
export async function startStoredSandbox(
  path: string,
  vault: Vault,
  onChange: () => void,
): Promise<StoredSandbox> {
  const file = new SandboxFile(path, vault);
  const log = new SandboxLog(onChange);
  const inTurn = takingTurns();
  let storageFailure: Failure | null = null;
  let saveIsQueued = false;

  const stored = await file.read().catch((error: unknown) => {
    storageFailure = toFailure(error);
    return undefined;
  });
  const mayOverwrite = storageFailure === null;

  function store(task: () => Promise<void>): void {
    void inTurn(async () => {
      storageFailure = await task().then(() => null, toFailure);
      onChange();
    });
  }

  function save(): void {
    onChange();
    if (saveIsQueued || !mayOverwrite) return;
    saveIsQueued = true;
    store(() => {
      saveIsQueued = false;
      return file.write({ port: sandbox.port, config: sandbox.config() });
    });
  }

  const sandbox = await startSandbox({
    ...stored,
    orAnyPort: true,
    onChange: save,
    onVisit: (visit) => log.add(visit),
  });
  if (sandbox.port !== stored?.port) save();

  const stopWatching = vault.onUnlock(() => {
    if (mayOverwrite) store(async () => sandbox.update(await file.secretFiller(sandbox.config())));
  });

  return {
    ...sandbox,
    log,
    state: () => ({ origin: sandbox.origin, config: sandbox.config(), log: log.lines(), storageFailure }),
    async close() {
      stopWatching();
      await sandbox.close();
      await inTurn(() => undefined);
    },
  };
}
