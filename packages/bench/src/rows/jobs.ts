// Proofs, searches, tests and commands, with their targets.
import { exponents } from '@prng/gf2';
import { mt19937 } from '@prng/tgfsr';
import { characteristicPolynomial } from '@prng/tgfsr/period';
import { firstRelease, shell, startUp } from '../cases/commands.js';
import { native, pari } from '../cases/drivers.js';
import { loop, oneOff } from '../cases/javascript.js';
import { MB, type Row } from './row.js';

const ntl = (method: 'library' | 'squaring', terms: number[]) =>
  native(
    method === 'library' ? 'NTL' : 'our method on NTL',
    'ntl',
    [method, ...terms.map(String)],
    { libraries: ['-lntl', '-lgmp', '-pthread'] },
  );

/** Against NTL's own test, which has the target, and against our method on its arithmetic. */
const primitivity = (
  name: "mt19937's polynomial" | 'x^19937+x^881+1',
  terms: number[],
  times: number,
): Row[] => [
  { work: `primitivity of ${name}`, ours: oneOff(name), peer: ntl('library', terms), times },
  { work: `primitivity of ${name}`, ours: oneOff(name), peer: ntl('squaring', terms) },
];

export const FISHMAN_MOORE =
  'prng search multiplier --modulus 2^31-1 --method exhaustive --dimensions 6 --threshold 0.8 --top all';
export const TABLE_1 =
  'prng test t400 t403 t775 t800 t1600 l521 f521 g607 pf89 pf521 lm --battery matsumoto-kurita';
export const rawWords = (count: string): string =>
  `prng generate mt19937 --seed 1 --format raw -n ${count}`;
export const MAKE_FILE = `${rawWords('5e8')} > 2gb.bin`;
const MAKE_GOOD_FILE = 'prng generate pcg32 --seed 1 --format raw -n 2^24 > good.bin';

const fishmanMoore = shell(`${FISHMAN_MOORE} --threads 2`, 1);

const DEEP_BYTES = 2 ** 33;
const deep = shell(`prng test mt19937 --battery deep --max-bytes ${DEEP_BYTES} --threads 1`, 2);

/** What `small` reads: 51.2 million words. */
const SMALL_BYTES = 204.8 * MB;

export const PROOFS: Row[] = [
  {
    work: 'scores in dimensions 2 to 8, modulo 2^32',
    ours: loop('scores modulo 2^32'),
    peer: pari(32),
    times: 160,
  },
  {
    work: 'scores in dimensions 2 to 8, modulo 2^64',
    ours: loop('scores modulo 2^64'),
    peer: pari(64),
    times: 30,
  },
  {
    work: '`prng inspect mt19937`',
    ours: shell('prng inspect mt19937', 5).time,
    peer: firstRelease('inspect mt19937'),
    times: 3,
  },
  { work: 'all k(v) of mt19937', ours: oneOff('k(v) of mt19937'), most: 0.5 },
  ...primitivity('x^19937+x^881+1', [19937, 881, 0], 20),
  { work: 'primitivity of x^44497+x^8575+1', ours: oneOff('x^44497+x^8575+1'), most: 2.7 },
  ...primitivity(
    "mt19937's polynomial",
    exponents(characteristicPolynomial(mt19937.parameters)),
    10,
  ),
  { work: 'a new tempered generator, w=32, n=19', ours: oneOff('tempered n=19'), most: 0.15 },
  { work: 'a new tempered generator, w=32, n=25', ours: oneOff('tempered n=25'), most: 1 },
  { work: "Fishman and Moore's search, two threads", ours: fishmanMoore.time, most: 45 },
  { work: "Fishman and Moore's search, memory", ours: fishmanMoore.memory, most: 300 * MB },
];

export const COMMANDS: Row[] = [
  { work: '`small` on mt19937', ours: oneOff('small battery'), most: 2 },
  {
    work: '`prng test mt19937 --battery small`, one thread',
    ours: shell('prng test mt19937 --battery small --threads 1', 5).time,
    peer: firstRelease('test mt19937 --battery small --threads 1'),
    times: 1.5,
  },
  {
    work: "the papers' Table 1, two threads",
    ours: shell(`${TABLE_1} --threads 2`, 1).time,
    most: 45,
  },
  {
    work: '`standard` on a 2 GB file, memory',
    ours: shell('prng test --input 2gb.bin', 1, MAKE_FILE).memory,
    most: 300 * MB,
  },
  {
    work: '`standard` on a 2 GB pipe, memory',
    ours: shell('cat 2gb.bin | prng test --input -', 1, MAKE_FILE).memory,
    most: 300 * MB,
  },
  {
    work: '`small` on a 2 GB pipe, memory',
    ours: shell('cat 2gb.bin | prng test --input - --battery small', 1, MAKE_FILE).memory,
    most: 1000 * MB,
  },
  {
    work: '1 GB of `generate --format raw` into a pipe',
    ours: shell(`${rawWords('2.5e8')} | cat > /dev/null`).time,
    most: 1,
  },
  {
    work: '`prng list`',
    ours: startUp('prng list', ['list']),
    peer: startUp('bare Node'),
    cost: 1.5,
  },
  { work: '`prng report tt800`', ours: shell('prng report tt800', 5).time, most: 1.5 },
  ...['tt800', 'mt19937', 'pcg32'].map((name) => ({
    work: `\`prng report ${name}\``,
    ours: shell(`prng report ${name}`, 5).time,
    peer: firstRelease(`report ${name}`),
    cost: 1.5,
  })),
  {
    work: '`report` on a file of good words, beside `test`, which seeks no recurrence',
    ours: shell('prng report --input good.bin', 5, MAKE_GOOD_FILE).time,
    peer: { ...shell('prng test --input good.bin', 5, MAKE_GOOD_FILE).time, label: '`test`' },
    cost: 1.33,
  },
  {
    work: '`deep` on 8 GB, one thread, beside `small` by the byte',
    ours: deep.time,
    peer: firstRelease('test mt19937 --battery small --threads 1'),
    worth: DEEP_BYTES / SMALL_BYTES,
    times: 3,
  },
  { work: '`deep` on 8 GB, memory', ours: deep.memory, most: 1000 * MB },
  {
    work: '`prng inspect complement:a=1083,m=2^64`',
    ours: shell('prng inspect complement:a=1083,m=2^64').time,
    most: 1,
  },
];
