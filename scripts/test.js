// `npm test`: the tests of all packages, or of those chosen with --filter, run on their source.
// Other arguments go to vitest.
import { install } from './install.js';
import { run, splitFilters } from './workspace.js';

const { chosen, rest } = splitFilters(process.argv.slice(2));
const projects = chosen.map((directory) => `--project=${directory.replace('packages/', '')}`);
install('development');
run('vitest', [...(rest.includes('--watch') ? [] : ['run']), ...projects, ...rest]);
