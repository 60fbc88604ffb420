import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { ensureKernels } from './scripts/kernels.js';
import { packages, root } from './scripts/workspace.js';

ensureKernels();

/** As in tsconfig.base.json, a package's name stands for its source. */
const alias = [
  { find: /^@prng\/(\w+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
  { find: /^@prng\/(\w+)\/(\w+)$/, replacement: join(root, 'packages/$1/src/$2.ts') },
];

/** @param {string} directory */
function project(directory) {
  const setUp = join(root, directory, 'test/set-up.ts');
  return {
    resolve: { alias },
    test: {
      name: basename(directory),
      root: join(root, directory),
      include: [process.env.PRNG_LONG_TESTS ? 'test/long/*.test.ts' : 'test/*.test.ts'],
      globalSetup: existsSync(setUp) ? [setUp] : [],
      setupFiles: [join(root, 'scripts/seed-property-tests.js')],
      testTimeout: process.env.PRNG_LONG_TESTS ? 900_000 : 120_000,
      hookTimeout: 120_000,
      isolate: false,
    },
  };
}

// Started in a package's directory, vitest runs only that package's tests.
const tested = packages.filter((directory) => existsSync(join(root, directory, 'test')));
const here = tested.filter((directory) => join(root, directory) === process.cwd());

export default defineConfig({
  test: { projects: (here.length > 0 ? here : tested).map(project), maxWorkers: '100%' },
});
