import { dirname, join } from 'node:path';
import { app, BrowserWindow, dialog, type FileFilter, type OpenDialogOptions } from 'electron';

interface PickerOptions {
  title: string;
  buttonLabel?: string;
  filters?: FileFilter[];
}

// Electron does not remember where the last dialog ended.
let lastFolder: string | undefined;

const startFolder = () => lastFolder ?? app.getPath('home');

function parentWindow(): BrowserWindow {
  const [window] = BrowserWindow.getAllWindows();
  if (!window) throw new Error('A dialog needs an open window.');
  return window;
}

async function pick(options: OpenDialogOptions): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(parentWindow(), {
    defaultPath: startFolder(),
    ...options,
  });
  if (filePaths[0]) lastFolder = dirname(filePaths[0]);
  return filePaths;
}

/** Null when the user cancels. */
export async function pickFile(options: PickerOptions): Promise<string | null> {
  const [path] = await pick({ ...options, properties: ['openFile'] });
  return path ?? null;
}

/** Empty when the user cancels. */
export function pickFiles(options: PickerOptions): Promise<string[]> {
  return pick({ ...options, properties: ['openFile', 'multiSelections'] });
}

/** Null when the user cancels. */
export async function pickFolder(options: PickerOptions): Promise<string | null> {
  const [path] = await pick({ ...options, properties: ['openDirectory', 'createDirectory'] });
  return path ?? null;
}

/** Null when the user cancels. `name` is the file name to suggest. */
export async function pickSavePath({
  name,
  ...options
}: PickerOptions & { name: string }): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(parentWindow(), {
    ...options,
    defaultPath: join(startFolder(), name),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  lastFolder = dirname(filePath);
  return filePath;
}
