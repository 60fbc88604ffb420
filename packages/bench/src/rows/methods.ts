// The methods of @prng/random, and the size of its bundle.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { type Case, here } from '../cases/case.js';
import { briefLoop } from '../cases/javascript.js';
import { METHOD_WORK } from '../loops/methods.js';
import { type Row, row } from './row.js';

const by = (work: string, library: string): Case => ({
  ...briefLoop(`${work} by ${library}`),
  label: library,
});

/** What no peer has is set beside our own `float`. */
function methodRow(work: string): Row {
  const peers = Object.keys(METHOD_WORK[work]).filter((library) => library !== 'ours');
  const float = { ...by('float()', 'ours'), label: 'our `float`' };
  return row(
    work,
    by(work, 'ours'),
    ...(peers.length > 0 ? peers.map((peer) => by(work, peer)) : [float]),
  );
}

function bundle(label: string, contents: string): Case {
  const build = () =>
    buildSync({
      stdin: { contents, resolveDir: here('.') },
      bundle: true,
      minify: true,
      format: 'esm',
      external: ['crypto'],
      write: false,
    });
  return {
    label,
    unit: 'bytes',
    samples: () => [gzipSync(build().outputFiles[0].contents, { level: 9 }).length],
  };
}

const OURS = bundle('ours', "export { createRandom } from '@prng/random'");

const STDLIB = [
  'discrete-uniform',
  'normal',
  'lognormal',
  'exponential',
  'gamma',
  'beta',
  'poisson',
  'binomial',
  'geometric',
];

const BUNDLES = [
  bundle('d3-random', "export * from 'd3-random'"),
  bundle('random-js', "export * from 'random-js'"),
  bundle(
    'pure-rand',
    ['generator/xoroshiro128plus', 'distribution/uniformInt', 'distribution/uniformFloat64']
      .map((path) => `export * from 'pure-rand/${path}';`)
      .join(''),
  ),
  bundle(
    'stdlib',
    STDLIB.map((name, i) => `export { default as m${i} } from '@stdlib/random-base-${name}';`).join(
      '',
    ),
  ),
];

export const METHODS: Row[] = [
  ...Object.keys(METHOD_WORK).map(methodRow),
  ...BUNDLES.map((peer) => row('the bundle, gzipped', OURS, peer)),
];
