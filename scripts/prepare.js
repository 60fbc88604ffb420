// Builds the command for someone who installs the root from git. By now their installer has
// fetched the root's own dependencies, which are all that this needs.
import { ensureCommand } from './command.js';

// npm runs only `prepare` for a package from git. pnpm runs it on every install, which must not
// set off a build, and it runs `prepack` as well.
const { npm_lifecycle_event: event, npm_execpath: installer = '' } = process.env;
if (event !== 'prepare' || !/pnpm[^/\\]*$/.test(installer)) await ensureCommand();
