import { join } from 'node:path';
import { app } from 'electron';

/** A path inside the folder where the app keeps this user's data. */
export function userDataPath(...names: string[]): string {
  return join(app.getPath('userData'), ...names);
}

/** A path inside the build output. */
export function bundledPath(...names: string[]): string {
  return join(app.getAppPath(), 'out', ...names);
}
