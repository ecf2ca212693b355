import { type BrowserWindow, screen } from 'electron';
import { z } from 'zod';
import { versionedFile } from '../../files/versioned-file';
import { userDataPath } from '../paths';
import { beforeQuit } from '../quit';
import { fitOnScreen } from './placement';

const placementSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }),
  maximized: z.boolean(),
});
type Placement = z.infer<typeof placementSchema>;

const file = versionedFile(userDataPath('window.json'), 1, placementSchema);

export async function restorePlacement(): Promise<Placement> {
  // A damaged file costs only the window's size, which is no reason to stay closed.
  const saved = await file.read().catch((error: Error) => void console.error(error.message));
  const screens = screen.getAllDisplays().map(({ workArea }) => workArea);
  return {
    bounds: fitOnScreen(saved?.bounds, screens, screen.getPrimaryDisplay().workArea),
    maximized: saved?.maximized ?? false,
  };
}

export function rememberPlacement(window: BrowserWindow): void {
  let last: Placement | undefined;
  window.on('close', () => {
    last = { bounds: window.getNormalBounds(), maximized: window.isMaximized() };
  });
  beforeQuit(() => last && file.write(last));
}
