import { defineConfig } from 'tsup';

// CommonJS, since Node's loader of ES modules alone would add a third to the start-up time.
// Commands are imported on demand, and so are the libraries that they need.
export default defineConfig({
  entry: ['src/prng.ts', 'src/worker.ts'],
  format: 'cjs',
  target: 'node20',
  splitting: false,
  clean: true,
  silent: true,
});
