import { newCollection } from '@shared/collection';
import { invalidInput } from '@shared/failure';
import type { collectionCalls } from '@shared/ipc/collections';
import type { Emit } from '@shared/ipc/contract';
import type { Handlers } from '@shared/ipc/define';
import type { SendOptions } from '../../requests/context';
import { ownPath } from '../confinement';
import {
  addRequest,
  type Editing,
  sameApartFromSecrets,
  saveEnvironment,
  saveGroup,
  saveRequest,
} from '../editing/contents';
import { addFolder, duplicateItem, moveItem, renameItem } from '../editing/structure';
import { deleteItem, restoreItem } from '../editing/trash';
import { writeDotenv } from '../secrets/dotenv';
import { revealSecrets } from '../secrets/reveal';
import { findItem } from '../stored';
import { readEnvironment, readGroup, setVariable } from './edits';
import { allSecrets, filesToAllow, resolveCredentials, savedCredentials, scopeContext } from './queries';
import { WindowRun } from './window-run';
import type { Workspace } from './workspace';

/** What only the desktop can do. */
export interface Shell {
  emit: Emit;
  pickFolder(title: string): Promise<string | null>;
  showFile(path: string): void;
  sendOptions(): Promise<SendOptions>;
}

export type WorkspaceHandlers = Handlers<typeof collectionCalls>;

export function workspaceHandlers(workspace: Workspace, shell: Shell): WorkspaceHandlers {
  let lastRun: WindowRun | undefined;

  const current = (dir: string) => workspace.get(dir).current();
  const edit = <Result>(dir: string, task: (editing: Editing) => Promise<Result>) =>
    workspace.get(dir).edit(task);
  const relocate = (dir: string, from: string, task: (editing: Editing) => Promise<string>) =>
    edit(dir, async (editing) => {
      const to = await task(editing);
      if (to !== from) shell.emit('collections.moved', { dir, from, to });
      return to;
    });

  return {
    'collections.list': () => workspace.outlines(),
    'collections.refresh': () => workspace.refresh(),
    'collections.open': async () => {
      const folder = await shell.pickFolder('Open a collection folder');
      return folder && workspace.open(folder);
    },
    'collections.create': async ({ name, elsewhere }) => {
      const parent = elsewhere
        ? await shell.pickFolder('Choose where the collection’s folder goes')
        : undefined;
      return parent === null ? null : workspace.add(newCollection(name), parent);
    },
    'collections.close': ({ dir }) => workspace.close(dir),
    'collections.showFile': async ({ dir, path }) =>
      shell.showFile(await ownPath(workspace.get(dir).preferences.dir, path)),

    'collections.readRequest': async ({ dir, path, base }) => {
      const { collection, secrets } = await current(dir);
      const item = findItem(collection, path);
      if (item.kind !== 'request') throw invalidInput(`${path} is a folder.`);
      const { name, description, request } = await revealSecrets(item, secrets.get);
      return {
        name,
        description,
        request,
        changed: base !== undefined && !sameApartFromSecrets(request, base),
      };
    },
    'collections.addRequest': ({ dir, path, name, request }) =>
      edit(dir, (it) => addRequest(it, path, name, request)),
    'collections.saveRequest': ({ dir, path, name, request, base }) =>
      edit(dir, (it) => saveRequest(it, path, name, request, base)),
    'collections.addFolder': ({ dir, path, name }) => edit(dir, (it) => addFolder(it, path, name)),
    'collections.rename': ({ dir, path, name }) => relocate(dir, path, (it) => renameItem(it, path, name)),
    'collections.duplicate': ({ dir, path }) => edit(dir, (it) => duplicateItem(it, path)),
    'collections.move': ({ dir, path, folder, before }) =>
      relocate(dir, path, (it) => moveItem(it, path, folder, before)),
    'collections.delete': ({ dir, path }) => edit(dir, (it) => deleteItem(it, path)),
    'collections.restore': ({ dir, ...deletion }) =>
      relocate(dir, deletion.path, (it) => restoreItem(it, deletion)),

    'collections.readGroup': async ({ dir, path }) => readGroup(await current(dir), path),
    'collections.saveGroup': ({ dir, path, settings, base }) =>
      edit(dir, (it) => saveGroup(it, path, settings, base)),
    'collections.readEnvironment': async ({ dir, path }) => readEnvironment(await current(dir), path),
    'collections.saveEnvironment': ({ dir, path, environment, base }) =>
      edit(dir, async (it) => {
        const oldName = it.collection.environments.find((other) => other.path === path)?.name;
        const saved = await saveEnvironment(it, path, environment, base);
        const inUse = oldName === workspace.get(dir).preferences.environment;
        if (inUse && oldName !== environment.name)
          await workspace.prefer(dir, { environment: environment.name });
        return saved;
      }),
    'collections.useEnvironment': ({ dir, name }) => workspace.prefer(dir, { environment: name }),
    'collections.setVariable': ({ scope, variable }) =>
      setVariable(workspace.get(scope.collection), scope, variable),
    'collections.writeDotenv': ({ dir }) =>
      edit(dir, async (it) => {
        const secrets = await allSecrets(it);
        await writeDotenv(it.collection.dir, Object.fromEntries(secrets));
        return secrets.size;
      }),

    'collections.context': ({ scope }) => scopeContext(workspace.get(scope.collection), scope),
    'collections.filesToAllow': ({ scope, paths }) =>
      filesToAllow(workspace.get(scope.collection), scope, paths),
    'collections.allowFile': ({ dir, file }) =>
      workspace.prefer(dir, { allowedFiles: [...workspace.get(dir).preferences.allowedFiles, file] }),
    'collections.credentials': async () => {
      const readable = (await workspace.outlines()).filter(({ failure }) => !failure);
      const lists = readable.map(async ({ dir }) => savedCredentials((await current(dir)).collection, dir));
      return (await Promise.all(lists)).flat();
    },
    'collections.resolveCredentials': ({ dir, path }) => resolveCredentials(workspace.get(dir), path),

    'collections.run': async ({ dir, path, id }) => {
      lastRun?.cancel();
      const run = new WindowRun();
      lastRun = run;
      return run.start(workspace.get(dir), path, await shell.sendOptions(), (total, result) =>
        shell.emit('collections.runProgress', { id, total, result }),
      );
    },
    'collections.cancelRun': () => lastRun?.cancel(),
    'collections.runExchange': ({ path }) => lastRun?.failures.get(path) ?? null,
  };
}
