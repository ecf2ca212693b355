import { realpathSync } from 'node:fs';
import { temporaryFolder } from '../../secrets/testing/vaults';
import { writeFiles } from './files';

/** A temporary folder that holds these files. */
export const folderOf = (files: Record<string, string | Buffer> = {}) =>
  writeFiles(realpathSync(temporaryFolder()), files);
