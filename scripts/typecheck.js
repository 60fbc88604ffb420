// `npm run typecheck`: the source of all packages and these scripts, or of those chosen with --filter.
import { install } from './install.js';
import { ensureKernels } from './kernels.js';
import { packages, run, splitFilters } from './workspace.js';

const { chosen } = splitFilters(process.argv.slice(2));
const projects = chosen.length > 0 ? chosen : [...packages, 'scripts'];
install(projects.includes('packages/bench') ? 'benchmarks' : 'development');
ensureKernels();
for (const project of projects) run('tsc', ['--project', project]);
