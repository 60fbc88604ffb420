import { minstd, pcg32, randu } from '@prng/lcg';
import { inspectLog } from '@prng/test-kit/logs';
import { tt800 } from '@prng/tgfsr';
import { expect, test } from 'vitest';
import { inspect, report } from '../src/index.js';
import { wordsOf, ZOO } from './zoo.js';

const natives = (rng, count) => Array.from({ length: count }, () => Number(rng.nextNative()));
const zooWords = (name, count = 3000) => wordsOf(ZOO[name](), count);

test("1,000 outputs of RANDU give Marsaglia's 15 planes", async () => {
  const found = await report(natives(randu(1), 1000));
  expect(found.structure[0]).toMatchObject({
    kind: 'congruential',
    modulus: '2147483648',
    multiplier: '65539',
    increment: '0',
    knownAs: 'RANDU',
    description: 'randu',
  });
  expect(found.spectral.dimensions[1]).toMatchObject({
    vector: ['9', '-6', '1'],
    hyperplanes: { count: '15' },
  });
  expect(found.period).toBe(String(2 ** 29));
  expect(found.warningCodes).toEqual(
    expect.arrayContaining(['lattice', 'period-short', 'low-bit-cycles']),
  );
});

test('so do its outputs as six decimals, but then the period is only bounded', async () => {
  const found = await inspectLog(
    natives(randu(1), 1000).map((x) => Number((x / 2 ** 31).toFixed(6))),
  );
  expect(found.spectral.dimensions[1].hyperplanes.count).toBe('15');
  expect(found).toMatchObject({ period: null, longestPeriod: String(2 ** 29) });
  expect(found.warningCodes).not.toContain('low-bit-cycles');
});

test('the correlation is given only where the increment shows', async () => {
  const known = await inspect('minstd');
  expect((await inspectLog(natives(minstd(1), 700))).serialCorrelation).toEqual(
    known.serialCorrelation,
  );
  const found = await inspectLog(zooWords('java48'));
  expect(found).toMatchObject({
    serialCorrelation: null,
    period: null,
    longestPeriod: String(2 ** 48),
  });
  expect(found.structure[0]).toMatchObject({ increment: null, description: 'java' });
  expect(found.spectral.minScore).toBe((await inspect('java')).spectral.minScore);
});

test('an inverted bit changes the polynomial of that bit, and not the period', async () => {
  const found = await inspectLog(
    tt800(1)
      .fill(new Uint32Array(2000))
      .map((word) => word ^ 4),
  );
  expect(found.structure.map(({ degree }) => degree)).toEqual([800, 801]);
  expect(found).toMatchObject({ period: String(2n ** 800n - 1n), equidistribution: null });
});

test('a linear generator that is handed out in reversed blocks of 64 has degree 8192', async () => {
  const words = zooWords('v8', 64 * 300);
  const found = await inspectLog(words.map((_, i) => words[i ^ 63]));
  expect(found.structure).toMatchObject([
    { degree: 8192, knownAs: expect.stringContaining('xorshift128+') },
  ]);
  expect(found.polynomial.factors).toMatchObject([{ degree: 128, multiplicity: 64 }]);
  expect(found.period).toBe(String(64n * (2n ** 128n - 1n)));
});

test("the period is the least common multiple of the bits' periods, and not their product", async () => {
  // x^12 + x^6 + x^4 + x + 1 and x^18 + x^7 + 1 are primitive, and their periods share the factor 63.
  const sequence = (degree, taps, seed) => {
    const nibbles = Array.from(pcg32(seed).fill(new Uint32Array(degree)), (word) => word >>> 28);
    while (nibbles.length < 3000) {
      nibbles.push(taps.reduce((sum, tap) => sum ^ nibbles[nibbles.length - degree + tap], 0));
    }
    return nibbles;
  };
  const low = sequence(12, [0, 1, 4, 6], 'low');
  const bytes = sequence(18, [0, 7], 'high').map((high, i) => 16 * high + low[i]);
  const found = await inspectLog(bytes, { bits: 8 });
  expect(found.period).toBe(String(((2 ** 12 - 1) * (2 ** 18 - 1)) / 63));
  expect(found.reasons.period).toMatch(/least common multiple/);
});

test('one linear bit does not give the period', async () => {
  const found = await inspectLog(zooWords('xoshiro128p'));
  expect(found.structure[0]).toMatchObject({ kind: 'linear', degree: 128, bits: [0] });
  expect(found.period).toBe(null);
  expect(found.reasons.period).toContain('a multiple of 2^128 - 1');
});

test.each([
  ['glibc', "glibc's random"],
  ['wichmann_hill', 'Wichmann'],
  ['alea', 'Alea'],
  ['lcg64hi', 'MMIX'],
  ['lcg32', 'VAX'],
  ['xorshift32', 'xorshift32'],
  ['xorshift128', 'xorshift128'],
  ['xorshift64s_lo', 'xorshift64*'],
  ['xoshiro256p_lo', 'xoshiro256'],
  ['taus88', 'taus88'],
])('%s is named', async (name, knownAs) => {
  expect((await inspectLog(zooWords(name, 700))).structure[0].knownAs).toContain(knownAs);
});

test('a description that is given is one that a report takes', async () => {
  let x = 1;
  const { structure } = await inspect(() => {
    x = (x * 9301 + 49297) % 233280;
    return x / 233280;
  });
  expect(structure[0]).toEqual({ kind: 'cycle', length: 233280, start: 0 });
  expect((await inspect(structure[1].description)).parameters).toEqual({
    a: '9301',
    c: '49297',
    m: '233280',
  });
});

test('a congruence that loses precision in doubles falls into a cycle, which fails', async () => {
  const step = (x) => (x * 1103515245 + 12345) % 2 ** 31;
  const seen = new Map();
  let x = step(1);
  for (; !seen.has(x); x = step(x)) seen.set(x, seen.size);
  const cycle = { kind: 'cycle', start: seen.get(x), length: seen.size - seen.get(x) };
  let state = 1;
  const next = () => {
    state = step(state);
    return state / 2 ** 31;
  };
  const found = await report(next, { limit: 100_000 });
  expect(found).toMatchObject({ verdict: 'fail', period: String(cycle.length) });
  expect(found.structure[0]).toEqual(cycle);
});

test.each(['quick', 'deep'])('the %s battery has the search too', async (battery) => {
  const found = await report(zooWords('wichmann_hill', 1000), { battery });
  expect(found.structure).toMatchObject([{ modulus: '27817185604309' }]);
});

test('the carry relation is sought by inspect, and by a battery that lacks its test', async () => {
  const words = zooWords('xorshift128p_hi', 2 ** 15);
  const kinds = ({ structure }) => structure.map(({ kind }) => kind);
  const expected = kinds(await report(words));
  expect(expected).toContain('carry');
  expect(kinds(await inspectLog(words))).toEqual(expected);
  expect(kinds(await report(words, { battery: 'quick' }))).toEqual(expected);
});

test('nothing is said of good data, or of too little', async () => {
  for (const values of [zooWords('chacha8'), [0.5, 0.25]]) {
    expect(await inspectLog(values)).toMatchObject({
      input: 'the data',
      period: null,
      structure: [],
      warnings: [],
    });
  }
});
