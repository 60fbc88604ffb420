import { defineConfig } from 'tsup';
import { restoreConstants } from '../../scripts/constants.js';

// The packages stay outside the bundle, so that what is measured is what users install.
export default defineConfig({
  entry: ['src/main.ts', 'src/assertion-process.ts', 'src/case-process.ts', 'src/peak-memory.ts'],
  format: 'esm',
  target: 'node20',
  // As a variable, a loop's bound would be loaded and checked in every round that is timed.
  plugins: [{ name: 'constants', renderChunk: (code) => ({ code: restoreConstants(code) }) }],
  clean: true,
  silent: true,
});
