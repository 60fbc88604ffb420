import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

// tsup runs in a package's directory. Each subpath in its `exports` is src/<name>.ts.
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entry = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => `src/${path === '.' ? 'index' : path.slice(2)}.ts`);

const source = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => readFileSync(`src/${file}`, 'utf8'))
  .join('\n');

/** @param {string} keyword */
const declaredWith = (keyword) =>
  new Set(source.match(new RegExp(`(?<=^(?:export )?${keyword} )\\w+`, 'gm')));
const [constants, variables] = ['const', 'let'].map(declaredWith);

/**
 * esbuild turns top-level `const` into `var`, which V8 must load and check at every use instead of
 * compiling its value in. Putting it back is worth a tenth of the time in hot loops.
 * @param {string} code
 */
const keepConstants = (code) =>
  code.replace(/^var (\w+) = /gm, (declaration, name) =>
    constants.has(name) && !variables.has(name) ? `const ${name} = ` : declaration,
  );

export default defineConfig({
  entry,
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: true,
  splitting: true,
  // With this, Rollup writes the CommonJS chunks, and class fields stay native.
  treeshake: true,
  plugins: [{ name: 'keep-constants', renderChunk: (code) => ({ code: keepConstants(code) }) }],
  clean: true,
  silent: true,
});
