// Reports and batteries as commands: how soon a flaw is told, what a clean run costs, and what threads gain.
import { besideRelease, inTurns, type Line } from '../cases/commands.js';
import { type Row, row } from './row.js';

const MAKE_SOURCES = [
  "echo 'export const lcg = (x: number) => () => (x = (x * 9301 + 49297) % 233280) / 233280;' > rng.ts",
  "echo 'export default (items) => items.sort(() => Math.random() - 0.5);' > sort.mjs",
  "seq 600 | awk '{ print 1 + int(6 * rand()) }' > rolls.txt",
  'prng generate xoshiro128pp --seed 1 --format raw -n 2^26 > 256mb.bin',
  `cat > sfc32.mjs <<'EOF'
export default (seed) => {
  let [a, b, c, d] = [0, seed | 0, 0, 1];
  function next() {
    const t = (a + b + d) | 0;
    d = (d + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + t) | 0;
    return (t >>> 0) / 2 ** 32;
  }
  for (let i = 0; i < 15; i++) next();
  return next;
};
EOF`,
].join('\n');

const ours = (args: string, label = 'ours'): Line => ({ label, line: `prng ${args}` });

const FLAWED = {
  'an LCG in a TypeScript file': './rng.ts',
  '`randu`': 'randu',
  'a shuffle by a random comparison': './sort.mjs',
};

const [ofRolls, ...ofFlawed] = inTurns(
  [
    ours('report --input rolls.txt', 'our report on 600 rolls'),
    ...Object.values(FLAWED).map((source) => ours(`report ${source}`)),
  ],
  15,
  MAKE_SOURCES,
);

const rejections = Object.keys(FLAWED).map((name, i) =>
  row(`rejecting ${name}`, ofFlawed[i].time, ofRolls.time),
);

const deepTo = (size: string, source = 'xoshiro128pp') =>
  `test ${source} --battery deep --max-bytes ${size}`;

const ON_ONE_THREAD = `${deepTo('256MB')} --threads 1`;

const [besidePractRand, practRand] = inTurns(
  [
    ours(ON_ONE_THREAD),
    {
      label: 'PractRand',
      line: 'prng generate xoshiro128pp --format raw -n 2^27 | RNG_test stdin32 -tlmax 256MB',
      program: 'RNG_test',
    },
  ],
  3,
);

function onTwoThreads(work: string, args: string): Row {
  const lines = [ours(`${args} --threads 2`), ours(`${args} --threads 1`, 'one thread')];
  const [two, one] = inTurns(lines, 5, MAKE_SOURCES);
  return row(`\`deep\` on ${work}, two threads`, two.time, one.time);
}

/** Two processes do twice the work, so half their time is the best that two threads could take. */
function besideTwoProcesses(size: string): Row {
  const single = `prng ${deepTo(size)} --threads 1`;
  const both = { label: 'half of two processes', line: `${single} & ${single}; wait` };
  const [threads, { time }] = inTurns([ours(`${deepTo(size)} --threads 2`), both], 3);
  const halved = { ...time, samples: () => time.samples().map((seconds) => seconds / 2) };
  return row(`\`deep\` on ${size}, two threads`, threads.time, halved);
}

const CLEAN_RUNS: [work: string, args: string, runs: number][] = [
  ['a clean report on a name', 'report xoshiro256pp', 5],
  ['a clean report on code', 'report ./sfc32.mjs', 5],
  ['a clean report on a file', 'report --input 256mb.bin', 5],
  ['`deep` on 4GB', `${deepTo('4GB')} --threads 1`, 2],
];

export const BATTERIES: Row[] = [
  ...rejections,
  ...CLEAN_RUNS.map(([work, args, runs]) =>
    row(`${work}, CPU time`, inTurns([ours(args)], runs, MAKE_SOURCES)[0].processorTime),
  ),
  row('`deep` on 256MB, CPU time', besidePractRand.processorTime, practRand.processorTime),
  onTwoThreads('64MB', deepTo('64MB')),
  onTwoThreads('256MB', deepTo('256MB')),
  onTwoThreads('64MB of a file', deepTo('64MB', '--input 256mb.bin')),
  onTwoThreads('256MB of a file', deepTo('256MB', '--input 256mb.bin')),
  besideTwoProcesses('4GB'),
];

export const BATTERIES_BESIDE_RELEASE: Row[] = CLEAN_RUNS.map(([work, args, runs]) => {
  const [now, released] = besideRelease(args, runs, MAKE_SOURCES);
  return row(`${work}, CPU time`, now.processorTime, released.processorTime);
});
