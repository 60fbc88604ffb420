// Tracing a log: the whole command beside a default report, and the time for each seed.
import { inTurns } from '../cases/commands.js';
import { native } from '../cases/drivers.js';
import { briefLoop } from '../cases/javascript.js';
import { type Row, row } from './row.js';

const dice = (seeding: string) =>
  `prng generate mt19937 ${seeding} --format fraction -n 200 | awk '{ print 1 + int(6 * $1) }'`;

const MAKE_LOGS = [
  `${dice('--seed noise')} > untraced.txt`,
  `${dice('--seeding python --seed 999')} > traced.txt`,
].join('\n');

const [report, untraced, traced] = inTurns(
  [
    { label: '`prng report mt19937`', line: 'prng report mt19937' },
    { label: 'ours', line: 'prng inspect --input untraced.txt' },
    { label: 'ours', line: 'prng inspect --input traced.txt' },
  ],
  9,
  MAKE_LOGS,
);

const standard = native('C++, std::mt19937', 'seeds', []);

export const ORIGINS: Row[] = [
  row('200 dice that have no origin', untraced.time, report.time),
  row('200 dice of the seed 999', traced.time, report.time),
  row("a seed, with C++'s seeding and calls", briefLoop('seeds of cpp'), standard),
  row("a seed, with Python's", briefLoop('seeds of python'), standard),
  row("a seed, with every platform's", briefLoop('seeds of every platform'), standard),
];
