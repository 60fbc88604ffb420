import { defineConfig } from 'vitest/config';

// These checks use the committed HEAD from outside the checkout, as users would.
export default defineConfig({
  test: {
    include: ['.ci/checks/*.test.js'],
    globalSetup: ['.ci/checks/set-up.js'],
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
