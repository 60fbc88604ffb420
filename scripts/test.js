// `npm test`: the tests of all packages, or of those chosen with --filter, run on their source.
// With --long it runs those in test/long/ instead. Other arguments go to vitest.
import { install } from './install.js';
import { run, splitFilters } from './workspace.js';

const { chosen, rest } = splitFilters(process.argv.slice(2));
const projects = chosen.map((directory) => `--project=${directory.replace('packages/', '')}`);
install('development');
if (rest.includes('--long')) process.env.PRNG_LONG_TESTS = '1';
const others = rest.filter((arg) => arg !== '--long');
run('vitest', [...(others.includes('--watch') ? [] : ['run']), ...projects, ...others]);
