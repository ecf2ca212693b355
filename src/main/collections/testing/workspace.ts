import { onTestFinished } from 'vitest';
import { openVault } from '../../secrets/testing/vaults';
import { builtInVariables } from '../resolve/built-in';
import { workspaceHandlers } from '../workspace/handlers';
import { Workspace } from '../workspace/workspace';
import { folderOf } from './folders';

/** The window's side of collections, as at a start of the app with this data folder. */
export async function startWorkspace({
  data = folderOf(),
  account = 'user',
  sandbox = 'http://127.0.0.1:1',
} = {}) {
  const vault = openVault(data, account || undefined);
  const outlines = [];
  const events = [];
  const builtIn = builtInVariables(async () => sandbox);
  const workspace = await Workspace.start(data, {
    vault,
    builtIn,
    onChange: (outline) => outlines.push(outline),
  });
  const handlers = workspaceHandlers(workspace, {
    emit: (name, payload) => events.push({ name, ...payload }),
    pickFolder: async () => null,
    showFile: () => {},
    sendOptions: async () => ({}),
  });
  onTestFinished(() => {
    for (const collection of workspace.collections) collection.close();
  });
  return { workspace, handlers, vault, outlines, events, data };
}

/** Opens a collection of these files. `call` fills in its folder. */
export async function openFiles(files = {}, options = {}) {
  const started = await startWorkspace(options);
  const dir = await started.workspace.open(typeof files === 'string' ? files : folderOf(files));
  const open = started.workspace.get(dir);
  const call = async (name, input = {}) => started.handlers[`collections.${name}`]({ dir, ...input });

  /** Opens a request, changes it and saves it, as a tab does. */
  async function edit(path, change) {
    const { name, request: base } = await call('readRequest', { path });
    await call('saveRequest', { path, name, base, request: { ...base, ...change(base) } });
  }

  const resolve = async (draft, folder = '', environment = null) =>
    (await open.scope(folder, environment)).resolve(draft);
  return { ...started, dir, open, call, edit, resolve };
}
