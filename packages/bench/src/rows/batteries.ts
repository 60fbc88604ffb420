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
  "the README's `rng.ts`": './rng.ts',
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

function processorTimeOf(work: string, args: string, runs = 9): Row {
  const [now, released] = besideRelease(args, runs, MAKE_SOURCES);
  return row(`${work}, CPU time`, now.processorTime, released.processorTime);
}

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
  const [two, one] = inTurns(lines, 9, MAKE_SOURCES);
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

const [named, namedInRelease] = besideRelease('report xoshiro256pp', 9, MAKE_SOURCES);

export const BATTERIES: Row[] = [
  ...rejections,
  processorTimeOf('a clean report on a name', 'report xoshiro256pp'),
  row('the same, from start to exit', named.time, namedInRelease.time),
  processorTimeOf('a clean report on code', 'report ./sfc32.mjs'),
  processorTimeOf('a clean report on a file', 'report --input 256mb.bin'),
  processorTimeOf('`deep` on 256MB', ON_ONE_THREAD),
  row('the same, beside PractRand', besidePractRand.processorTime, practRand.processorTime),
  processorTimeOf('`deep` on 4GB', `${deepTo('4GB')} --threads 1`, 2),
  onTwoThreads('64MB', deepTo('64MB')),
  onTwoThreads('256MB', deepTo('256MB')),
  onTwoThreads('64MB of a file', deepTo('64MB', '--input 256mb.bin')),
  onTwoThreads('256MB of a file', deepTo('256MB', '--input 256mb.bin')),
  besideTwoProcesses('4GB'),
];
