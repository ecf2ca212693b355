import type { Handlers } from '@shared/ipc/define';
import type { shellCalls } from '@shared/ipc/shell';
import { clipboard, shell } from 'electron';
import { pickFile } from '../dialogs';

let reportRendered = () => {};

export const pageRendered = new Promise<void>((resolve) => {
  reportRendered = resolve;
});

export const shellHandlers: Handlers<typeof shellCalls> = {
  'shell.rendered': () => reportRendered(),
  'shell.copy': (text) => clipboard.writeText(text),
  'shell.pickFile': pickFile,
  'shell.openExternal': (url) => shell.openExternal(url),
};
