// vitest finds this from any package's directory, and runs that package's tests.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { ensureKernels } from './scripts/kernels.js';
import { root } from './scripts/workspace.js';

ensureKernels();

/** As in tsconfig.base.json, a package's name stands for its source. */
const alias = [
  { find: /^@prng\/(\w+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
  { find: /^@prng\/(\w+)\/(\w+)$/, replacement: join(root, 'packages/$1/src/$2.ts') },
];

/**
 * vitest reads an import through a getter at each use, which makes some loops three times as slow as
 * they are for users. Our packages have no import cycles and never reassign an export, so it is read once.
 * @type {import('vitest/config').Plugin}
 */
const importsAsConstants = {
  name: 'imports-as-constants',
  enforce: 'post',
  transform(code, id) {
    if (!/\/packages\/[\w-]+\/src\//.test(id)) return;
    const changed = code.replace(
      /^import (\{[^}]*\}) from (\S+);/gm,
      (_line, names, source, at) =>
        `import * as module${at} from ${source}; const ${names.replaceAll(' as ', ': ')} = module${at};`,
    );
    return { code: changed, map: null };
  },
};

/** turbo tests one package on each core. */
const isOneOfMany = process.env.TURBO_HASH !== undefined;

/** Each worker loads and warms up the code for itself. But the command's tests come last, and alone. */
const sharesCores = isOneOfMany && process.env.npm_package_name !== '@prng/cli';

export default defineConfig(({ mode }) => ({
  // With one root, the packages share the cache of compiled modules.
  root: isOneOfMany ? root : undefined,
  resolve: { alias },
  plugins: [importsAsConstants],
  test: {
    dir: isOneOfMany ? process.cwd() : undefined,
    experimental: { fsModuleCache: isOneOfMany },
    include: [mode === 'long' ? '**/test/long/*.test.ts' : '**/test/*.test.ts'],
    globalSetup: [resolve('test/set-up.ts')].filter(existsSync),
    setupFiles: [join(root, 'vitest.setup.js')],
    testTimeout: mode === 'long' ? 900_000 : 120_000,
    hookTimeout: 120_000,
    isolate: false,
    maxWorkers: sharesCores && mode !== 'long' ? '50%' : '100%',
  },
}));
