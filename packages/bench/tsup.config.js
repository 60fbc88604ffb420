import { defineConfig } from 'tsup';

// The packages stay outside the bundle, so that what is measured is what users install.
export default defineConfig({
  entry: ['src/main.ts', 'src/case-process.ts', 'src/peak-memory.ts'],
  format: 'esm',
  target: 'node20',
  clean: true,
  silent: true,
});
