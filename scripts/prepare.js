// npm runs this before it packs the project, and so for an install from git.
import { undoLinkToTemporaryClone } from './lib/git-install.js';

undoLinkToTemporaryClone();
await import('./build.js');
