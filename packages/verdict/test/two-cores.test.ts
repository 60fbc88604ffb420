// Independent versions can give each package a copy of @prng/core of its own.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInThisContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const packages = fileURLToPath(new URL('../..', import.meta.url));

const PROGRAM = `
  import { equidistribution } from '@prng/analysis';
  import { RandomGenerator, splitStreams, uniformInt } from '@prng/core';
  import { f521 } from '@prng/gfsr';
  import { minstd, pcg32 } from '@prng/lcg';
  import { mt19937, mt19937_64, tt800 } from '@prng/tgfsr';

  export const figures = [mt19937, mt19937_64, tt800, f521, minstd, pcg32].flatMap((create) => {
    const rng = create(42);
    return [
      ...Array.from({ length: 3000 }, () => rng.nextFloat()),
      ...rng.fill(new Float64Array(3000)),
      uniformInt(rng, 1, 6),
      ...splitStreams(rng, 2).streams[1].fillScaled(new Uint32Array(100)),
      ...new RandomGenerator(rng.engine).fill(new Uint32Array(100)),
    ];
  });
  figures.push(...equidistribution(tt800(1)).k);
`;

/** esbuild keeps files apart that differ in their suffix, which is here the importing package. */
const coreForEach = {
  name: 'a core for each package',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@prng\/core/ }, ({ path, importer }) => {
      const suffix = `?${/packages\/(\w+)/.exec(importer)?.[1] ?? 'program'}`;
      return { path: join(packages, `core/src/${path.split('/')[2] ?? 'index'}.ts`), suffix };
    });
    onLoad({ filter: /core\/src/ }, ({ path, suffix }) => ({
      contents: readFileSync(path, 'utf8'),
      loader: 'ts',
      pluginData: suffix,
    }));
    onResolve({ filter: /^\./ }, ({ path, importer, pluginData: suffix }) =>
      suffix ? { path: join(dirname(importer), path.replace(/js$/, 'ts')), suffix } : undefined,
    );
  },
};

async function run(plugins) {
  const { outputFiles } = await build({
    stdin: { contents: PROGRAM, resolveDir: packages },
    tsconfig: join(packages, '../tsconfig.base.json'),
    bundle: true,
    write: false,
    globalName: 'program',
    plugins,
  });
  const [{ text }] = outputFiles;
  const cores = text.match(/function newScratch/g).length;
  return { cores, figures: runInThisContext(`(() => { ${text}; return program.figures; })()`) };
}

test('the streams are the same with a copy of the core in each package', async () => {
  const one = await run([]);
  const many = await run([coreForEach]);
  expect([one.cores, many.cores > 3]).toEqual([1, true]);
  // NumPy's RandomState(42).
  expect(many.figures[0]).toBe(0.3745401188473625);
  expect(many.figures).toEqual(one.figures);
});
