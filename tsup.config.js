import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { defineConfig } from 'tsup';
import { restoreConstants } from './scripts/constants.js';
import { ensureKernels } from './scripts/kernels.js';

ensureKernels();

// tsup runs in a package's directory. Each subpath in its `exports` is src/<name>.ts.
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const names = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => (path === '.' ? 'index' : path.slice(2)));

const NAMED = 'src/named.ts';

/**
 * A family's list of named generators stays a module of its own. Bundled, `import * as named` would
 * become an object that holds them all, and no user's bundler could leave any of them out.
 * @param {string} extension
 * @returns {import('esbuild').Plugin}
 */
const keepNamedApart = (extension) => ({
  name: 'named',
  setup(build) {
    build.onResolve({ filter: /^\.\/named\.js$/ }, () => ({
      path: `./named.${extension}`,
      external: true,
    }));
  },
});

/** @type {import('tsup').Options} */
const common = {
  entry: [...names.map((name) => `src/${name}.ts`), ...[NAMED].filter(existsSync)],
  target: 'es2022',
  platform: 'neutral',
  splitting: true,
  // With this, Rollup writes the CommonJS chunks, and class fields stay native.
  // It also drops imports that name nothing, of which users' bundlers would warn.
  treeshake: { moduleSideEffects: false },
  plugins: [{ name: 'constants', renderChunk: (code) => ({ code: restoreConstants(code) }) }],
  silent: true,
};

/**
 * Types are declared once, for CommonJS, and the ES modules refer to those. With two sets,
 * a class that came through `require` would not be the class that `import` gives.
 */
function shareDeclarations() {
  for (const name of names) writeFileSync(`dist/${name}.d.ts`, `export * from './${name}.cjs';\n`);
}

/** Without this mark, CommonJS would add a `default` to the list of named generators. */
async function markNamedAsModule() {
  if (!existsSync(NAMED)) return;
  appendFileSync(
    'dist/named.cjs',
    "Object.defineProperty(exports, '__esModule', { value: true });\n",
  );
}

/**
 * tsup's own `clean` would let each build remove what the others have written.
 * @param {RegExp} pattern
 */
function clean(pattern) {
  mkdirSync('dist', { recursive: true });
  for (const file of readdirSync('dist')) if (pattern.test(file)) rmSync(`dist/${file}`);
}

// Declarations take longer than all the rest, and only what is packed needs them.
export default defineConfig(({ dts }) => {
  if (dts) {
    clean(/\.d\.c?ts$/);
    shareDeclarations();
    // `typecheck` does the checking, and the packages below have been declared already.
    const compilerOptions = { noCheck: true, paths: {} };
    return { ...common, format: 'cjs', dts: { only: true, compilerOptions } };
  }
  clean(/\.c?js$/);
  return [
    {
      ...common,
      format: 'cjs',
      esbuildPlugins: [keepNamedApart('cjs')],
      onSuccess: markNamedAsModule,
    },
    { ...common, format: 'esm', esbuildPlugins: [keepNamedApart('js')] },
  ];
});
