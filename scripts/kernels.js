import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isFresh, stamp } from './stamps.js';
import { packages, root, run } from './workspace.js';

const COMPILER = 'scripts/compile-kernels.js';

/** @param {string} directory */
const filesOf = (directory) => [
  'package.json',
  COMPILER,
  `${directory}/assembly`,
  `${directory}/src/generated`,
];

/** @param {string} directory */
const stampOf = (directory) => `kernels-${basename(directory)}`;

/** Compiles the WebAssembly kernels of the packages in which they have changed. */
export function ensureKernels() {
  const stale = packages.filter(
    (directory) =>
      existsSync(join(root, directory, 'assembly')) &&
      !isFresh(stampOf(directory), filesOf(directory)),
  );
  if (stale.length === 0) return;
  process.stderr.write('Compiling the kernels...\n');
  // The compiler is itself WebAssembly, and V8 takes longer to optimise it than it needs to run.
  run(process.execPath, ['--liftoff-only', COMPILER, ...stale], { quiet: true });
  for (const directory of stale) stamp(stampOf(directory), filesOf(directory));
}
