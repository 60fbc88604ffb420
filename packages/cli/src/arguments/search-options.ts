import { parseChoice, parseCount, parseInteger, parseReal, parseSeed } from '@prng/verdict/text';
import type { Option } from 'commander';
import { choice, count, factors, html, json, option, threads } from './options.js';

function parseShard(text: string): { index: number; count: number } {
  const parts = text.split('/');
  if (parts.length !== 2) throw new RangeError(`--shard takes I/N, such as 1/4, not "${text}"`);
  const total = parseCount(parts[1], 'the N of --shard', 1, 2 ** 20);
  return { index: parseCount(parts[0], 'the I of --shard', 1, total), count: total };
}

const top = (fallback: string) =>
  option('--top <k>', `how many to list, or all (default: ${fallback})`, (text, flag) =>
    text.toLowerCase() === 'all' ? 'all' : parseCount(text, flag, 1),
  );
const seed = () => option('--seed <seed>', 'an integer or any text (default: 1)', parseSeed);
const modulus = (help: string) =>
  option('-m, --modulus <m>', help, parseInteger).makeOptionMandatory();
const candidates = () => [
  option('--from <a>', 'the least multiplier', parseInteger),
  option('--to <a>', 'the greatest multiplier', parseInteger),
  option('--samples <n>', 'try only so many, at random', count(1)),
  seed(),
];

const checkpoint = () => option('--checkpoint <file>', 'save progress there, and resume from it');
const shard = () =>
  option('--shard <i/n>', 'do one of n parts, and print JSON for merge', parseShard);

export const running = () => [checkpoint(), shard().conflicts('html'), threads(), json()];

function parseSeeds(text: string, flag: string): { min: number; max: number } {
  const ends = text.split(':');
  if (ends.length !== 2) throw new RangeError(`${flag} takes LO:HI, such as 0:2^24, not "${text}"`);
  const min = parseCount(ends[0], `the LO of ${flag}`);
  return { min, max: parseCount(ends[1], `the HI of ${flag}`, min) };
}

/** For `inspect` of a log. */
export const tracing = () => [
  option(
    '--seeds <lo:hi>',
    "the seeds to try for a log's origin (default: 0:99999); --seeding names the only platform",
    parseSeeds,
  ),
  checkpoint(),
  shard().conflicts('saveState'),
  threads(),
  option('--save-state <file>', "save the state of a log's origin, before its first value"),
];

/** For each search but tempering: what it finds, an example, and its options. */
export const SEARCHES = {
  multiplier: {
    summary: 'multipliers of maximal period with a good lattice',
    example: '--modulus 2^31-1 --from 2100000000 --to 2100030207',
    options: (): Option[] => [
      modulus('from 2 to 2^128'),
      option('--mixed', 'for a x + c instead of a x'),
      choice('--method <name>', 'chosen by size by default', [
        'exhaustive',
        'random',
        'sparse',
        'harada',
      ]),
      option('--dimensions <t>', 'judge up to this dimension (default: 8; harada: 5)', count(2, 8)),
      option('--threshold <s>', 'the least score in each dimension, from 0 to 1', parseReal),
      choice('--rank <by>', 'min by default', ['min', 'harmonic', 'correlation', 'lexicographic']),
      top('10'),
      ...candidates(),
      option('--merit <c>', 'the least C_t from dimension 3 (harada: 0.1)', parseReal),
      option('--cut <c>', 'harada: the least C_2, at most 3.6276', parseReal),
      factors(),
      html('plot correlation against multiplier'),
    ],
  },
  modulus: {
    summary: 'primes 2^a - 2^b ± 1 that fit a register',
    example: '--bits 36 --signed',
    options: (): Option[] => [
      option('-w, --bits <n>', "the register's width", count(3, 128)).makeOptionMandatory(),
      option('--signed', 'leave one bit for the sign'),
      top('10'),
    ],
  },
  complement: {
    summary: 'complement-type multipliers with the least correlation',
    example: '--modulus 2^16 --lags 10',
    options: (): Option[] => [
      modulus('a power of two'),
      option('--lags <l>', 'judge the lags from 1 to this (default: 10)', count(1)),
      top('10'),
      ...candidates(),
    ],
  },
  mrg: {
    summary: 'multiple recursive generators of maximal period with a good lattice',
    example: '--modulus 2^31-1 --order 3',
    options: (): Option[] => [
      modulus('a prime below 2^64'),
      option(
        '--order <k>',
        'how many earlier values a step takes',
        count(2, 32),
      ).makeOptionMandatory(),
      option(
        '--terms <n>',
        'multipliers that are not 0: 2 or dense (default: dense)',
        (text, flag) => (parseChoice(text, flag, ['2', 'dense']) === '2' ? 2 : 'dense'),
      ),
      option(
        '--dimensions <t>',
        'judge up to this dimension (default: 8, or the order + 3)',
        count(3, 40),
      ),
      top('10'),
      option('--samples <n>', 'try so many, at random', count(1)),
      seed(),
      factors(),
    ],
  },
  polynomial: {
    summary: 'primitive polynomials',
    example: '--degree 521 --terms 3',
    options: (): Option[] => [
      option('--degree <n>', 'one for which 2^n - 1 is factored', count(2)).makeOptionMandatory(),
      option('--terms <n>', '3, 5 or dense (default: dense)', (text, flag) => {
        const terms = parseChoice(text, flag, ['3', '5', 'dense']);
        return terms === 'dense' ? terms : Number(terms);
      }),
      top('all trinomials, else 1'),
      seed(),
      factors(),
    ],
  },
  tgfsr: {
    summary: 'twisted GFSR generators of maximal period',
    example: '-w 32 -n 25 --count 4 --temper',
    options: (): Option[] => [
      option('-w <bits>', 'the word length', count(1, 64)).makeOptionMandatory(),
      option('-n <words>', 'the number of words', count(2)).makeOptionMandatory(),
      option('--count <k>', 'how many, each with its own polynomial (default: 1)', count(1)),
      seed(),
      option('--temper', 'find tempering for each'),
      factors(),
    ],
  },
};
