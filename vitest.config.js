// vitest finds this from any package's directory, and runs that package's tests.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { ensureKernels } from './scripts/kernels.js';
import { root } from './scripts/workspace.js';

ensureKernels();

/** As in tsconfig.base.json, a package's name stands for its source. */
const alias = [
  { find: /^@prng\/(\w+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
  { find: /^@prng\/(\w+)\/(\w+)$/, replacement: join(root, 'packages/$1/src/$2.ts') },
];

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  test: {
    include: [mode === 'long' ? '**/test/long/*.test.ts' : '**/test/*.test.ts'],
    globalSetup: ['test/set-up.ts'].filter(existsSync),
    setupFiles: [join(root, 'vitest.setup.js')],
    testTimeout: mode === 'long' ? 900_000 : 120_000,
    hookTimeout: 120_000,
    isolate: false,
    // turbo runs a package on each core, and each worker must load and warm up the code for itself.
    maxWorkers: process.env.TURBO_HASH && mode !== 'long' ? '50%' : '100%',
  },
}));
