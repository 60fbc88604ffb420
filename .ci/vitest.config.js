import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { root } from '../scripts/workspace.js';

// The mode names a folder of checks. They use the product from outside, as its users would.
export default defineConfig(({ mode }) => ({
  resolve: { alias: { '@prng/test-kit': join(root, 'packages/test-kit/test') } },
  test: {
    include: [`.ci/checks/${mode}/*.test.js`],
    globalSetup: [`.ci/checks/${mode}/set-up.js`].filter(existsSync),
    maxWorkers: 2,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
}));
