import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mrg, mrg32k3a, mrg32k3aR } from '../src/index.js';
import { mrgPeriod } from '../src/period.js';
import { cases } from './vectors/mrg-periods.json';

const take = (length, draw) => Array.from({ length }, () => draw());

test("mrg32k3a has the paper's floats and streams", () => {
  const rng = mrg32k3a.fromWords(new Array(6).fill(12345));
  expect(mrg32k3a.stream(rng, 1).toJSON().words.map(Number)).toEqual([
    3692455944, 1366884236, 2968912127, 335948734, 4161675175, 475798818,
  ]);
  expect(take(3, () => rng.nextFloat())).toEqual([
    0.12701112204657714, 0.3185275653967945, 0.3091860155832701,
  ]);
});

test("it has R's floats, streams and substreams", () => {
  const one = mrg32k3aR(1);
  expect(take(2, () => one.nextFloat())).toEqual([0.6775328286287442, 0.4273457228876442]);
  const floats = mrg32k3aR(-77).fill(new Float64Array(3000));
  expect([floats[0], floats[2999]]).toEqual([0.8885658247912517, 0.8616435984666154]);
  expect(mrg32k3a.stream(mrg32k3aR(-77), 1, 1).nextFloat()).toBe(0.6023509626484012);
});

test('where its two recurrences agree or give 0, the kernel does as single steps do', () => {
  for (const words of [
    [0, 0, 1, 0, 1, 0],
    [4294967086, 4294967086, 4294967086, 4294944442, 4294944442, 4294944442],
  ]) {
    const rng = mrg32k3a.fromWords(words);
    const filled = [...rng.clone().fill(new Float64Array(1100))];
    expect(filled).toEqual(take(1100, () => rng.nextFloat()));
  }
  expect(mrg32k3a.fromWords([0, 0, 1, 0, 1, 0]).nextNative()).toBe(4294967087n);
});

/** The values after these words, by the definition. */
function* valuesOf({ a, m }, start) {
  for (let words = start; ; ) {
    words = [...words.slice(1), a.reduce((sum, x, i) => sum + x * words.at(-1 - i), 0) % m];
    yield words;
  }
}

const small = fc
  .tuple(fc.constantFrom(2, 3, 5, 7, 11), fc.integer({ min: 1, max: 4 }))
  .chain(([m, order]) => {
    const residues = fc.array(fc.nat(m - 1), { minLength: order, maxLength: order });
    return fc.record({
      m: fc.constant(m),
      a: residues.filter((a) => a.at(-1) > 0),
      words: residues.filter((words) => words.some(Boolean)),
    });
  });

test('small generators have the values and the period that stepping shows', () => {
  const property = fc.property(small, ({ m, a, words }) => {
    const values = [];
    for (const state of valuesOf({ a, m }, words)) {
      values.push(state.at(-1));
      if (String(state) === String(words)) break;
    }
    const rng = mrg({ a, m }).fromWords(words);
    expect(take(values.length, () => Number(rng.nextNative()))).toEqual(values);
    expect(mrgPeriod({ a, m }, { words })).toMatchObject({
      period: BigInt(values.length),
      maximal: values.length === m ** a.length - 1,
    });
  });
  fc.assert(property, { numRuns: 300 });
});

test.each(cases.filter(({ kind }) => kind !== 'reducible'))(
  "a $kind polynomial modulo $m has PARI's order",
  ({ a, m, kind, order }) => {
    expect(mrgPeriod({ a: a.map(BigInt), m: BigInt(m) })).toMatchObject({
      period: BigInt(order),
      maximal: kind === 'primitive',
    });
  },
);

test.each(cases.filter(({ kind }) => kind === 'reducible'))(
  'a reducible one modulo $m is not maximal',
  ({ a, m }) => {
    expect(mrgPeriod({ a: a.map(BigInt), m: BigInt(m) }, { budget: 1000 }).maximal).toBe(false);
  },
);

test('what cannot be factored is unknown, until its primes are given', () => {
  const parameters = { m: 2 ** 31 - 1, a: [0, 63308, -183326] };
  const unknown = mrgPeriod(parameters, { budget: 0 });
  expect(unknown).toMatchObject({
    period: null,
    maximal: null,
    reasons: [expect.stringMatching(/factors/)],
  });
  // m^2 + m + 1 is 3 * 529510939 * 2903110321.
  const helped = mrgPeriod(parameters, { budget: 0, factors: [529510939] });
  expect(helped.period).toBe((2n ** 31n - 1n) ** 3n - 1n);
  expect(mrgPeriod({ m: 1000, a: [1, 1] })).toMatchObject({ period: null, maximal: null });
});

test('bad parameters and words are named', () => {
  expect(() => mrg({ m: 7, a: [1, 14] })).toThrow(/a2, must not be 0/);
  expect(() => mrg({ m: 7, a: new Array(33).fill(1) })).toThrow(/order must be from 1 to 32/);
  expect(() => mrg({ m: 2n ** 64n + 1n, a: [1] })).toThrow(/m must be/);
  expect(() => mrg({ m: 7, a: [1, 1] }).fromWords([0, 7])).toThrow(/word 1 must be from 0 to 6/);
  expect(() => mrg32k3a.fromWords([1, 1, 1, 0, 0, 0])).toThrow(/dead/);
  expect(() => mrg32k3a.stream(mrg({ m: 7, a: [1, 1] })(1), 1)).toThrow(/those of mrg32k3a/);
});
