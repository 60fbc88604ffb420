// Runs once an installer has fetched the root's own dependencies, which are all that this needs.
import { ensureCommand } from './command.js';
import { ensureKernels } from './kernels.js';

// Someone who takes the root from git needs the command. npm then runs only `prepare`, and pnpm
// `prepack` as well. A contributor's `pnpm install` runs `prepare` too, and needs only the kernels.
const { npm_lifecycle_event: event, npm_execpath: installer = '' } = process.env;
if (event === 'prepare' && /pnpm[^/\\]*$/.test(installer)) ensureKernels();
else await ensureCommand();
