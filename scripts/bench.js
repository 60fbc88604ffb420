// `npm run bench`: the benchmark, on freshly built packages.
import { build } from './workspace.js';

build('bench');
await import(new URL('../packages/bench/dist/main.js', import.meta.url).href);
