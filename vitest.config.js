import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Shared by all packages, each of which runs vitest in its own directory.
export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: [fileURLToPath(new URL('scripts/seed-property-tests.js', import.meta.url))],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    maxWorkers: '100%',
    // Built packages load natively: vitest's module wrapper slows their hot loops.
    server: { deps: { external: [/\/dist\//] } },
  },
});
