// Long jobs at one and at ten times their size.
import type { Case } from './cases/case.js';
import { shell } from './cases/commands.js';
import { FISHMAN_MOORE, longShuffles, MAKE_FILE, rawWords, TABLE_1 } from './rows/jobs.js';

export interface Growth {
  work: string;
  /** How much longer the larger job needs to take. */
  needed: number;
  small: { time: Case; memory: Case };
  large: { time: Case; memory: Case };
  /** The larger job on one thread, if it can use two. */
  oneThread?: Case;
}

function threaded(work: string, small: string, large: string, needed = 10): Growth {
  const on = (line: string, threads: number) => shell(`${line} --threads ${threads}`, 1);
  return { work, needed, small: on(small, 2), large: on(large, 2), oneThread: on(large, 1).time };
}

function serial(
  work: string,
  small: string,
  large: string,
  needed = 10,
  preparation?: string,
): Growth {
  return { work, needed, small: shell(small, 1, preparation), large: shell(large, 1, preparation) };
}

const sampled = (count: string) => `prng search multiplier --modulus 2^64 --samples ${count}`;
const tempered = (count: number) => `prng search tgfsr -w 32 -n 25 --temper --count ${count}`;
const complement = (count: number) => `prng search complement --modulus 2^32 --samples ${count}`;
const pentanomials = (count: number) =>
  `prng search polynomial --degree 1279 --terms 5 --top ${count}`;
const small = (count: number) => `prng test ${'mt19937 '.repeat(count)}--battery small`;
const deep = (size: string) => `prng test mt19937 --battery deep --max-bytes ${size}`;

export const GROWTH: Growth[] = [
  threaded(
    "Fishman and Moore's search: a tenth, and all",
    `${FISHMAN_MOORE} --shard 1/10`,
    FISHMAN_MOORE,
  ),
  threaded('random multipliers modulo 2^64: 500,000 and 5 million', sampled('5e5'), sampled('5e6')),
  threaded('complement-type multipliers: 4,000 and 40,000', complement(4000), complement(40_000)),
  threaded('tempered generators: 20 and 200', tempered(20), tempered(200)),
  threaded('pentanomials of degree 1279: 100 and 1,000', pentanomials(100), pentanomials(1000)),
  threaded('`small`: 1 and 10 generators', small(1), small(10)),
  threaded('`deep`: 1 and 10 GB', deep('1GB'), deep('10GB')),
  threaded(
    "the papers' tests: 1 and 11 generators",
    'prng test t800 --battery matsumoto-kurita',
    TABLE_1,
    11,
  ),
  serial(
    '`generate`: 1 and 10 GB',
    `${rawWords('2.5e8')} | cat > /dev/null`,
    `${rawWords('2.5e9')} | cat > /dev/null`,
  ),
  serial(
    '`standard` on a pipe: 200 MB and 2 GB',
    'head -c 200000000 2gb.bin | prng test --input -',
    'cat 2gb.bin | prng test --input -',
    10,
    MAKE_FILE,
  ),
  {
    work: 'shuffles of 1,000 items: 20,000 and 200,000',
    needed: 10,
    small: longShuffles(20_000),
    large: longShuffles(200_000),
  },
  // n squarings of n bits.
  serial(
    'primitivity: degree 44497 and 132049',
    'prng poly 44497,8575,0',
    'prng poly 132049,7000,0',
    (132049 / 44497) ** 2,
  ),
];
