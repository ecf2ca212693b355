import type { Emit } from '@shared/ipc/contract';
import { BrowserWindow } from 'electron';
import { EVENT_CHANNEL } from './channels';

/** Tells the window something. With no window to hear it, the event is dropped. */
export const emit: Emit = (name, payload) => {
  for (const { webContents } of BrowserWindow.getAllWindows()) {
    if (!webContents.isDestroyed() && !webContents.isCrashed())
      webContents.send(EVENT_CHANNEL, name, payload);
  }
};
