import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

// tsup finds this file from inside a package. Each subpath in `exports` is src/<name>.ts.
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entry = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => `src/${path === '.' ? 'index' : path.slice(2)}.ts`);

export default defineConfig({
  entry,
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: true,
  splitting: true,
  // With this, Rollup writes the CommonJS chunks, and class fields stay native.
  treeshake: true,
  clean: true,
  silent: true,
});
