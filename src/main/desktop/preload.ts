import type { Bridge } from '@shared/ipc/contract';
import { contextBridge, ipcRenderer } from 'electron';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';

type Listener = (payload: never) => void;

const subscriptions = new Set<{ name: string; listener: Listener }>();

ipcRenderer.on(EVENT_CHANNEL, (_event, name: string, payload: unknown) => {
  for (const subscription of [...subscriptions]) {
    if (subscription.name === name) subscription.listener(payload as never);
  }
});

const bridge: Bridge = {
  platform: process.platform,
  call: (name, input) => ipcRenderer.invoke(CALL_CHANNEL, name, input),
  on(name, listener) {
    const subscription = { name, listener };
    subscriptions.add(subscription);
    return () => void subscriptions.delete(subscription);
  },
};

contextBridge.exposeInMainWorld('workbench', bridge);
