// Runs a turbo task in all packages, or in those chosen with --filter.
import { install, pnpm } from './workspace.js';

install();
pnpm(['exec', 'turbo', 'run', '--concurrency=100%', ...process.argv.slice(2)]);
