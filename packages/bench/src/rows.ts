// What is measured, and its targets.
import { exponents } from '@prng/gf2';
import { mt19937 } from '@prng/tgfsr';
import { characteristicPolynomial } from '@prng/tgfsr/period';
import { type Case, firstRelease, loop, native, oneOff, pari, shell, startUp } from './cases.js';
import { NAMES } from './loops.js';

/** `times`: at least so much faster than the peer. `cost`: at most so much of its time. `most`: a limit. */
export interface Row {
  work: string;
  ours: Case;
  peer?: Case;
  times?: number;
  cost?: number;
  most?: number;
  /** How many of the peer's items one of ours is worth, by its bits. */
  worth?: number;
}

const cpp = (name: string) => native(`std::${name}`, 'standard', [name]);
const gsl = (name: string) => native(`GSL ${name}`, 'gsl', [name], ['-lgsl', '-lgslcblas']);
const ntl = (method: 'library' | 'squaring', terms: number[]) =>
  native(
    method === 'library' ? 'NTL' : 'our method on NTL',
    'ntl',
    [method, ...terms.map(String)],
    ['-lntl', '-lgmp', '-pthread'],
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
const MB = 1e6;

const DEEP_BYTES = 2 ** 33;
const deep = shell(`prng test mt19937 --battery deep --max-bytes ${DEEP_BYTES} --threads 1`, 2);

/** What `small` reads: 51.2 million words. */
const SMALL_BYTES = 204.8 * MB;

export const SECTIONS: Record<string, Row[]> = {
  'Filling arrays, per 32-bit word or per float': [
    { work: 'mt19937', ours: loop('mt19937 fill'), peer: cpp('mt19937'), times: 1.8 },
    { work: 'mt19937', ours: loop('mt19937 fill'), peer: loop('pure-rand fill'), times: 4.5 },
    { work: 'tt800', ours: loop('tt800 fill'), peer: gsl('tt800'), times: 5.5 },
    { work: 'tt800', ours: loop('tt800 fill'), peer: loop('pure-rand fill'), times: 6 },
    { work: 'f521', ours: loop('f521 fill'), peer: gsl('r250'), times: 7 },
    {
      work: 'minstd, two outputs a word',
      ours: loop('minstd fill'),
      peer: cpp('minstd_rand0'),
      times: 4,
    },
    ...['2^32', '2^47-127', '2^61-1', '2^128'].map((m) => ({
      work: `modulo ${m}`,
      ours: loop(`lcg ${m} fill`),
    })),
    {
      work: 'mt19937 floats, by 53 bits',
      ours: loop('mt19937 fill floats'),
      peer: loop('mt19937 fill'),
      worth: 53 / 32,
      cost: 1.5,
    },
    {
      work: 'tt800 floats, by 53 bits',
      ours: loop('tt800 fill floats'),
      peer: loop('tt800 fill'),
      worth: 53 / 32,
      cost: 1.5,
    },
    { work: 'mt19937-64', ours: loop('mt19937_64 fill'), peer: loop('mt19937 fill'), cost: 1.5 },
    { work: 't1600', ours: loop('t1600 fill'), peer: loop('tt800 fill'), cost: 1.5 },
  ],
  'The first choice, xoshiro256pp, per word or per variate': [
    { work: '`fill`', ours: loop('xoshiro256pp fill'), peer: loop('pure-rand xoroshiro fill') },
    { work: '`fillInt`', ours: loop('fillInt') },
    { work: '`fillNormal`', ours: loop('fillNormal'), peer: loop('polar normal') },
    { work: '`fillExponential`', ours: loop('fillExponential') },
  ],
  'Single calls': [
    {
      work: 'mt19937 `nextUint32`',
      ours: loop('mt19937 nextUint32'),
      peer: loop('pure-rand next'),
      times: 1.25,
    },
    {
      work: 'mt19937 `nextUint32`',
      ours: loop('mt19937 nextUint32'),
      peer: loop('stdlib mt19937'),
      times: 1.25,
    },
    {
      work: 'minstd `nextUint32`',
      ours: loop('minstd nextUint32'),
      peer: loop('stdlib minstd'),
      times: 1.25,
    },
    {
      work: '`nextUint32`, five kinds in one process',
      ours: loop('five kinds nextUint32'),
      peer: loop('pure-rand next'),
      times: 1.25,
    },
    {
      work: 'mt19937 `nextFloat`',
      ours: loop('mt19937 nextFloat'),
      peer: loop('pure-rand float'),
      times: 1.25,
    },
    {
      work: 'mt19937 `nextFloat`',
      ours: loop('mt19937 nextFloat'),
      peer: loop('stdlib mt19937 float'),
      times: 1.25,
    },
    {
      work: 'mt19937 `nextFloat`',
      ours: loop('mt19937 nextFloat'),
      peer: loop('seedrandom double'),
    },
    { work: 'mt19937 `nextFloat`', ours: loop('mt19937 nextFloat'), peer: loop('Math.random') },
    {
      work: 'mt19937 `uniformInt`',
      ours: loop('mt19937 uniformInt'),
      peer: loop('pure-rand uniformInt'),
      times: 1.25,
    },
    { work: 'create tt800 and draw once', ours: loop('create tt800 and draw'), most: 1e-6 },
    { work: '100,000 live tt800', ours: oneOff('live generators', 'bytes'), most: 50 * MB },
    { work: 'mt19937 jump by 2^128, first', ours: oneOff('mt19937 first jump'), most: 0.02 },
    { work: 'mt19937 jump by 2^128, again', ours: loop('mt19937 jump again'), most: 0.003 },
  ],
  'Proofs and searches': [
    {
      work: 'scores in dimensions 2 to 8, modulo 2^32',
      ours: loop('scores modulo 2^32'),
      peer: pari(32),
      times: 100,
    },
    {
      work: 'scores in dimensions 2 to 8, modulo 2^64',
      ours: loop('scores modulo 2^64'),
      peer: pari(64),
      times: 30,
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
  ],
  'Tests and commands': [
    { work: '`small` on mt19937', ours: oneOff('small battery'), most: 2 },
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
  ],
  'Every named generator': NAMES.map((name) => ({
    work: `\`${name}\` fill, per word`,
    ours: loop(`${name} fill`),
  })),
};
