// `npm run compare`: what we find in well-known generators and how soon, beside PractRand and SmallCrush.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { install } from './install.js';
import { ensureKernels } from './kernels.js';
import { root } from './workspace.js';

install('command');
ensureKernels();
// This may have been installed only just now.
const { build } = await import('esbuild');
const outfile = join(root, 'node_modules/.cache/prng/comparison.mjs');
await build({
  entryPoints: [join(root, 'packages/report/test/comparison.ts')],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
});
await import(pathToFileURL(outfile).href);
