import { ensureDependencies } from './lib/dependencies.js';
import { build } from './lib/project.js';

ensureDependencies();
process.exit(build());
