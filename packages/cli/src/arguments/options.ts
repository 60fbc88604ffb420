// Options that several commands share, and the parsers that check them as they are read.

import { INPUT_FORMATS } from '@prng/input/detection';
import {
  parseChoice,
  parseCount,
  parseInteger,
  parseRange,
  parseReal,
  parseSeed,
} from '@prng/verdict/text';
import { Option } from 'commander';
import { parseBytes, parseFactors, parseSeconds } from './values.js';

type Parser = (text: string, flag: string) => unknown;

export function option(flags: string, help: string, parse?: Parser): Option {
  const made = new Option(flags, help);
  return parse ? made.argParser((text) => parse(text, made.long ?? flags)) : made;
}

export const count =
  (min: number, max?: number): Parser =>
  (text, flag) =>
    parseCount(text, flag, min, max);

export function choice(flags: string, help: string, choices: readonly string[]): Option {
  return option(flags, `${help}: ${choices.join(', ')}`, (text, flag) =>
    parseChoice(text, flag, choices),
  );
}

export const json = () => option('--json', 'print JSON');
export const strict = () => option('--strict', 'also end with status 1 on structure or a warning');
export const threads = () =>
  option('--threads <n>', 'how many to use (default: all cores)', count(1, 1024));
export const factors = () =>
  option('--factors <list>', 'primes for a proof that lacks them, as p,q,...', parseFactors);
export const html = (help: string) => option('--html <file>', help);

export const starting = (withoutSeed: string) => [
  option('--seed <seed>', `an integer or any text (default: ${withoutSeed})`, parseSeed),
  option(
    '--seeding <kind>',
    "another library's seeding: python, numpy, java, r, php, lua, gsl",
    (text) => text.trim().toLowerCase(),
  ),
  option('--state <file>', 'start from a saved state').conflicts(['seed', 'seeding', 'words']),
  option('--words <file>', 'start from the words of its state').conflicts(['seed', 'seeding']),
];

export const inspecting = () => [
  option('--dimensions <t>', 'spectral test up to this dimension (default: 8)', count(2, 40)),
  option('--lags <l>', 'serial correlation up to this lag (default: 10)', count(1, 100_000)),
  option('--stride <n>', 'spectral test of every n-th output', parseInteger),
  option('--lattice-modulus <h>', "override the spectral test's modulus", parseInteger),
  option(
    '--max-degree <n>',
    'seek linear recurrences in code or data up to this degree (default: 20000)',
    count(1, 500_000),
  ),
  factors(),
];

function onlyOneInput(path: string, earlier: string | undefined): string {
  if (earlier === undefined) return path;
  throw new RangeError(
    `--input takes one file, and was given ${earlier} and ${path}: judge them one at a time`,
  );
}

export const reading = () => [
  option('--input <file>', 'your own numbers; - is standard input').argParser(onlyOneInput),
  option(
    '--input-format <format>',
    'list, csv, json, numbered, r-console, dieharder, bits, digits, symbols, hex, dump, base64, uuid, npy, packed-msb, packed-lsb, raw8, or raw16, raw32, raw64, float32, float64 with le or be (default: by the contents)',
    (text, flag) => parseChoice(text, flag, INPUT_FORMATS),
  ),
  option('--column <name>', 'a column by title or from 1, several as in 2-7, or a path in JSON'),
  option('--sheet <name>', 'a sheet of a workbook, by name or from 1'),
  option('--header', 'the first row holds titles, even if they are numbers'),
  option('--range <lo:hi>', 'the least and greatest possible value', parseRange),
  option('--bits <n>', 'the values are integers below 2^n', count(1, 128)).conflicts('range'),
];

export const selecting = () => [
  option('--expect <distribution>', 'what the values are meant to be, if not uniform; see below'),
  option('--step <x>', 'with --expect: the values are rounded to multiples of this', parseReal),
  option('--no-independent', 'with --expect: test only the frequencies, as of a shuffle bag'),
  option('--counts', 'the input is a table of values and how often each came'),
  choice('--battery <name>', 'standard by default', [
    'standard',
    'deep',
    'quick',
    'small',
    'matsumoto-kurita',
  ]),
  new Option(
    '--only <tests>',
    'only these tests, such as weight,runs or linear-complexity',
  ).argParser((text, earlier: string[] = []) => [...earlier, ...text.split(',')]),
  option(
    '--streams <n>',
    'interleave the streams of so many seeds, from --seed up',
    count(1, 65536),
  ),
  option('--fail-fast', 'stop once a rejection and its cause are known (default for plain text)'),
  option('--no-fail-fast', 'run every test to its end (default with --json, --html, --verbose)'),
  option('--max-bytes <size>', 'deep: stop after so much, such as 256MB', parseBytes),
  option('--time <time>', 'deep: stop after so long, such as 90s or 2h', parseSeconds),
  option('--verbose', 'show every figure and finding'),
  strict(),
  option('--limit <n>', 'read at most so many values', count(100)),
  option('--block-length <n>', 'a weight test with this block length', count(4, 2 ** 19)),
  option('--threshold <x>', 'a weight test with this threshold, such as 1/4', parseReal),
];
