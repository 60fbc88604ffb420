import { readFileSync } from 'node:fs';
import { exampleExpectations } from '@prng/tests';
import { descriptionForms, listGenerators } from '@prng/verdict/generators';
import { defineConfig } from 'tsup';

const commanderLicence = readFileSync('node_modules/commander/LICENSE', 'utf8');

/** Loading a library only to list what it has would double the time of `prng list` and of the help. */
const catalogue = {
  name: 'catalogue',
  setup(build) {
    build.onLoad({ filter: /cli[\\/]src[\\/]catalogue\.ts$/ }, () => ({
      contents: `export const generators = ${JSON.stringify(listGenerators())};
        export const forms = ${JSON.stringify(descriptionForms())};`,
    }));
    build.onLoad({ filter: /cli[\\/]src[\\/]expectations\.ts$/ }, () => ({
      contents: `export const expectations = ${JSON.stringify(exampleExpectations())};`,
    }));
  },
};

// Start-up time decides all of this. Node's loader of ES modules is slower than `require`, finding
// commander's files costs a fifth of Node's own start, and commands load their libraries on demand.
export default defineConfig({
  entry: ['src/prng.ts', 'src/worker.ts'],
  format: 'cjs',
  target: 'node20',
  splitting: false,
  shims: true,
  noExternal: ['commander', '@prng/input/detection', '@prng/verdict/text'],
  esbuildPlugins: [catalogue],
  footer: { js: `/*! This command includes commander.\n${commanderLicence}*/` },
  clean: true,
  silent: true,
});
