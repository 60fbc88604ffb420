// `npm run bench`: the benchmark, on freshly built packages.
import { install } from './install.js';
import { buildPackages } from './packages.js';

install('benchmarks');
buildPackages(['--filter=bench', '--filter=@prng/cli']);
await import(new URL('../packages/bench/dist/main.js', import.meta.url).href);
