import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const commanderLicence = readFileSync('node_modules/commander/LICENSE', 'utf8');

// Start-up time decides all of this. Node's loader of ES modules is slower than `require`, finding
// commander's files costs a fifth of Node's own start, and commands load their libraries on demand.
export default defineConfig({
  entry: ['src/prng.ts', 'src/worker.ts'],
  format: 'cjs',
  target: 'node20',
  splitting: false,
  shims: true,
  noExternal: ['commander'],
  footer: { js: `/*! This command includes commander.\n${commanderLicence}*/` },
  clean: true,
  silent: true,
});
