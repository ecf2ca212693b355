import { invalidInput, type Result, toFailure, WorkbenchError } from '@shared/failure';
import type { Calls } from '@shared/ipc/define';
import { type IpcMainInvokeEvent, ipcMain } from 'electron';
import { isAppUrl } from './app-scheme';
import { CALL_CHANNEL } from './channels';

interface Features {
  contract: Calls;
  handlers: Record<string, (input: never) => unknown>;
}

function isFromApp({ sender, senderFrame }: IpcMainInvokeEvent): boolean {
  return senderFrame !== null && senderFrame === sender.mainFrame && isAppUrl(senderFrame.url);
}

function dispatch({ contract, handlers }: Features, name: string, input: unknown): unknown {
  const call = Object.hasOwn(contract, name) ? contract[name] : undefined;
  const handler = handlers[name];
  if (!call || !handler) throw invalidInput(`There is no call named ${name}.`);
  const parsed = call.input.safeParse(input);
  if (parsed.success) return handler(parsed.data as never);
  const causes = parsed.error.issues.slice(0, 3).map(({ path, message }) => [...path, message].join(': '));
  throw invalidInput(`Invalid input for ${name}. ${causes.join('; ')}`);
}

/** The one way from the window into the main process. */
export function openGateway(loadFeatures: () => Promise<Features>): void {
  ipcMain.handle(CALL_CHANNEL, async (event, name: unknown, input: unknown): Promise<Result<unknown>> => {
    try {
      // Checked before any await: the frame may be gone, or somewhere else, afterwards.
      if (!isFromApp(event)) {
        throw new WorkbenchError({ code: 'needs-permission', message: 'Only the app itself may call.' });
      }
      return { ok: true, value: await dispatch(await loadFeatures(), String(name), input) };
    } catch (error) {
      if (!(error instanceof WorkbenchError)) console.error(error);
      return { ok: false, failure: toFailure(error) };
    }
  });
}
