import {
  app,
  type BrowserWindow,
  type ContextMenuParams,
  Menu,
  type MenuItemConstructorOptions,
} from 'electron';
import { emit } from '../events';
import { menuTemplate } from './template';

export function setApplicationMenu(): void {
  app.setAboutPanelOptions({
    applicationName: app.name,
    applicationVersion: `${app.getVersion()} (Electron ${process.versions.electron})`,
    copyright: 'MIT licence',
  });
  const template = menuTemplate(process.platform, (id) => emit('shell.command', id));
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

function textItems({
  isEditable,
  selectionText,
  editFlags,
}: ContextMenuParams): MenuItemConstructorOptions[] {
  if (!isEditable) return selectionText ? [{ role: 'copy' }] : [];
  return [
    { role: 'undo', enabled: editFlags.canUndo },
    { role: 'redo', enabled: editFlags.canRedo },
    { type: 'separator' },
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { role: 'selectAll', enabled: editFlags.canSelectAll },
  ];
}

/** The usual right-click menu on fields and selected text, which Electron does not supply. */
export function addTextContextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_event, params) => {
    const items = textItems(params);
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window });
  });
}
