// The methods of @prng/random, and the size of its bundle.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { type Case, here } from '../cases/case.js';
import { briefLoop, fill } from '../cases/javascript.js';
import { METHOD_WORK } from '../loops/methods.js';
import { type Row, row } from './row.js';

const by = (work: string, library: string): Case => ({
  ...briefLoop(`${work} by ${library}`),
  label: library,
});

const ENTRIES: Record<string, string | undefined> = { ours: '', mini: ', mini' };

/** A row for each of our entries that does the work. What no peer has is set beside our own `float`. */
function methodRows(work: string): Row[] {
  const libraries = Object.keys(METHOD_WORK[work]);
  const peers = libraries.filter((name) => !(name in ENTRIES)).map((peer) => by(work, peer));
  if (peers.length === 0) peers.push({ ...by('float()', 'ours'), label: 'our `float`' });
  return libraries
    .filter((name) => name in ENTRIES)
    .map((entry) => row(`${work}${ENTRIES[entry]}`, by(work, entry), ...peers));
}

const pureRandInTurn = { ...fill('pure-rand in turn', 10_000), label: 'pure-rand' };

const CROWDS = [
  row('10,000 forks roll in turn', fill('forks in turn', 10_000), pureRandInTurn),
  row('10,000 forks roll in turn, mini', fill('mini forks in turn', 10_000), pureRandInTurn),
];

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

const MINI = bundle('mini', "export { createRandom } from '@prng/random/mini'");
const WHOLE_MINI = bundle('mini', "export * from '@prng/random/mini'");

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
  't',
  'chisquare',
  'cauchy',
  'weibull',
  'pareto-type1',
  'triangular',
];

const PURE_RAND = bundle(
  'pure-rand',
  ['generator/xoroshiro128plus', 'distribution/uniformInt', 'distribution/uniformFloat64']
    .map((path) => `export * from 'pure-rand/${path}';`)
    .join(''),
);

const RANDOM_JS = bundle('random-js', "export * from 'random-js'");

const WITH_DISTRIBUTIONS = [
  bundle('d3-random', "export * from 'd3-random'"),
  bundle(
    'stdlib',
    STDLIB.map((name, i) => `export { default as m${i} } from '@stdlib/random-base-${name}';`).join(
      '',
    ),
  ),
];

export const METHODS: Row[] = [
  ...Object.keys(METHOD_WORK).flatMap(methodRows),
  ...CROWDS,
  row('the bundle of mini, gzipped', MINI, PURE_RAND),
  row('the same with `restoreRandom`', WHOLE_MINI, RANDOM_JS),
  ...WITH_DISTRIBUTIONS.map((peer) => row('the full bundle, gzipped', OURS, peer)),
];
