import type { Collection, Environment } from '@shared/collection';
import { collectionCalls } from '@shared/ipc/collections';
import type { RequestDraft, RequestScope } from '@shared/request';
import { shell } from 'electron';
import { builtInVariables, withoutCollection } from '../../collections/resolve/built-in';
import { fillRequest } from '../../collections/resolve/fill';
import type { WorkspaceHandlers } from '../../collections/workspace/handlers';
import type { ResolvedRequest } from '../../requests/context';
import { readRequestFile } from '../../requests/file-cache';
import { pickFolder } from '../dialogs';
import { emit } from '../events';
import { userDataPath } from '../paths';
import { sandboxOrigin } from './sandbox';
import { vault } from './secrets';
import { sendOptions } from './send-options';

const builtIn = builtInVariables(sandboxOrigin);

async function start() {
  const [{ Workspace }, { workspaceHandlers }] = await Promise.all([
    import('../../collections/workspace/workspace'),
    import('../../collections/workspace/handlers'),
  ]);
  const workspace = await Workspace.start(userDataPath(), {
    vault: vault(),
    builtIn,
    onChange: (outline) => emit('collections.changed', outline),
  });
  vault().onUnlock(() => void workspace.refresh());
  const handlers = workspaceHandlers(workspace, {
    emit,
    pickFolder: (title) => pickFolder({ title }),
    showFile: (path) => shell.showItemInFolder(path),
    sendOptions,
  });
  return { workspace, handlers };
}

let starting: ReturnType<typeof start> | undefined;

/** Collections load on first use, so that the first signature does not wait for YAML. */
function started() {
  starting ??= start().catch((error: unknown) => {
    starting = undefined;
    throw error;
  });
  return starting;
}

/** Fills in a request's variables and inherited credentials, and decides which files it may read. */
export async function resolveRequest(
  draft: RequestDraft,
  scope: RequestScope | null,
): Promise<ResolvedRequest> {
  if (!scope) return fillRequest(draft, withoutCollection(builtIn), readRequestFile);
  const collection = (await started()).workspace.get(scope.collection);
  // A restored tab can be sent before the window has heard which environment is in use.
  const environment = scope.environment ?? collection.preferences.environment;
  return (await collection.scope(scope.folder, environment)).resolve(draft);
}

/** Writes a collection to the default folder, with its secrets in the vault, and opens it. Returns its folder. */
export async function addCollection(collection: Collection): Promise<string> {
  return (await started()).workspace.add(collection);
}

export async function addEnvironments(dir: string, environments: Environment[]): Promise<void> {
  const { importEnvironments } = await import('../../collections/workspace/edits');
  await importEnvironments((await started()).workspace.get(dir), environments);
}

/** Without secrets, their fields hold `{{secret:KEY}}` and secret variables are empty. */
export async function collectionForExport(dir: string, withSecrets: boolean): Promise<Collection> {
  const { withAllSecrets } = await import('../../collections/workspace/queries');
  const editing = await (await started()).workspace.get(dir).current();
  return withSecrets ? withAllSecrets(editing) : editing.collection;
}

export const collectionHandlers = Object.fromEntries(
  (Object.keys(collectionCalls) as (keyof WorkspaceHandlers)[]).map((name) => [
    name,
    async (input: never) => (await started()).handlers[name](input),
  ]),
) as WorkspaceHandlers;
