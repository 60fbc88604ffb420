// `npm run build`: the published packages, or those chosen with --filter.
import { buildPackages } from './packages.js';

const args = process.argv.slice(2);
const filtered = args.some((arg) => arg.startsWith('--filter'));
buildPackages(filtered ? args : ['--filter=@prng/*', ...args], false);
