import { drand48, lcg, minstd } from '@prng/lcg';
import { javaRandom } from '@prng/lcg/java';
import { dsfmt19937, mt19937, mt19937_64, mt19937Python, restore, tt800 } from '@prng/tgfsr';
import { runif, setSeed } from '@prng/tgfsr/r';
import { expect, test } from 'vitest';
import { inspect, report } from '../src/index.js';

const take = (length, draw) => Array.from({ length }, () => draw());
const natives = (rng, count) => take(count, () => rng.nextNative());

/** No seed of these logs is among those that are tried. */
const NO_SEEDS = { seeds: { min: 5, max: 5 } };

async function expectOrigin(all, expected) {
  const { origin } = await inspect(all.slice(0, -5), NO_SEEDS);
  expect(origin).toMatchObject(expected);
  expect(origin.next.map(String)).toEqual(all.slice(-5).map(String));
  return origin;
}

test.each([
  ['nextInt', [], 3],
  ['nextInt', [256], 12],
  ['nextLong', [], 2],
  ['nextDouble', [], 2],
  ['nextFloat', [], 4],
])("Java's %s(%j) gives its seed from %i values", async (method, args, count) => {
  const random = javaRandom(1766620800123);
  await expectOrigin(
    take(count + 5, () => random[method](...args)),
    { platform: 'java', seed: 1766620800123, call: `random.${method}(${args})` },
  );
});

test("two of Java's ints are a guess, with its odds", async () => {
  const { origin, originGuess, moreValuesNeeded } = await inspect(
    [1691271038, 383025426],
    NO_SEEDS,
  );
  expect([origin, moreValuesNeeded]).toEqual([null, 1]);
  expect([originGuess.seed, originGuess.next[0]]).toEqual([20240607, -1801648858]);
  // 2^48 states among 2^64 pairs, read with a sign and without, and the other LCGs add a little.
  expect(originGuess.pValue).toSatisfy((p) => p > 2 * 2 ** -16 && p < 4 * 2 ** -16);
  expect(originGuess.text).toMatch(/also fit C's lrand48/);
});

test('of two states that fit alike, neither is a guess', async () => {
  // Two positive ints are also what `lrand48` gives from about twice their state.
  const random = javaRandom(20240607);
  const pairs = take(100, () => [random.nextInt(), random.nextInt()]).slice(1);
  const pair = pairs.find((ints) => ints.every((int) => int > 0));
  const { originGuess, moreValuesNeeded } = await inspect(pair, NO_SEEDS);
  expect([originGuess, moreValuesNeeded > 0]).toEqual([undefined, true]);
});

test("drand48's decimals give the seed, or later on the state", async () => {
  const rng = drand48(123456789);
  const values = take(30, () => Number((Number(rng.nextNative()) / 2 ** 48).toFixed(6)));
  await expectOrigin(values.slice(0, 11), { generator: 'drand48', seed: 123456789 });
  await expectOrigin(values.slice(19), { generator: 'drand48', seed: null });
});

test("Microsoft's rand gives its seed, and a line that repeats it", async () => {
  // Its published start after srand(1).
  const values = [41, 18467, 6334, 26500, 19169, 15724, 11478, 29358, 26962, 24464];
  const { program } = await expectOrigin(values, { seed: 1 });
  const printed = [];
  new Function('console', program)({ log: (text) => printed.push(Number(text)) });
  expect(printed).toEqual(values.slice(0, 5));
});

test('whole states give the seed of a known LCG, and of one that is recovered', async () => {
  await expectOrigin(natives(minstd(987654321), 8), { generator: 'minstd', seed: 987654321 });
  await expectOrigin(natives(lcg({ a: 9301, c: 49297, m: 233280 })(4242), 15), {
    program: 'prng generate lcg:a=9301,c=49297,m=233280 --seed 4242 -n 10',
  });
});

test.each([
  ['the standard seeding', () => mt19937(4e9), { seed: 4e9, platform: null }],
  ["Python's", () => mt19937Python(4e9), { seed: 4e9, platform: 'python' }],
  ["Python's, of the time", () => mt19937Python(1766620800123), { seed: 1766620800123 }],
  ['no seeding', () => mt19937(4e9).jump(1000), { seed: null }],
])('625 words settle mt19937, and undo %s', async (_seeding, start, expected) => {
  const values = natives(start(), 630);
  const { state } = await expectOrigin(values, { generator: 'mt19937', ...expected });
  expect(natives(restore(state), 630)).toEqual(values);
});

test('624 words settle nothing', async () => {
  const { origin, originGuess } = await inspect(natives(mt19937('text'), 624), NO_SEEDS);
  expect([origin, originGuess]).toEqual([null, undefined]);
});

test('whole outputs may be wide, signed or fractions', async () => {
  await expectOrigin(natives(mt19937_64(2n ** 63n), 320), { seed: String(2n ** 63n) });
  const signed = [...new Int32Array(tt800('signed').fill(new Uint32Array(35)).buffer)];
  await expectOrigin(signed, { generator: 'tt800', seed: null });
  const r = setSeed(-2e9);
  const floats = take(640, () => Number(runif(r).toPrecision(15)));
  await expectOrigin(floats, { platform: 'r', seed: -2e9 });
  const doubles = [...dsfmt19937(4e9).fill(new Float64Array(400))];
  await expectOrigin(doubles, { generator: 'dsfmt19937', seed: 4e9 });
});

const sparse = Array.from({ length: 630 }, (_, i) => (i === 100 ? 2 ** 32 - 1 : 0));

test.each([
  ['one word among zeros, which some state of mt19937 gives', sparse],
  ['two values in turn, which RANDU gives from 2^29', take(20, () => [0.75, 0.25]).flat()],
  ['three values in turn, which some LCG gives', take(20, () => [2, 4, 1]).flat()],
])('%s has no origin', async (_what, values) => {
  const { origin, originGuess } = await inspect(values, NO_SEEDS);
  expect([origin, originGuess]).toEqual([null, undefined]);
});

test('a counter has no origin, though an LCG with the multiplier 1 gives it', async () => {
  const values = Array.from({ length: 120 }, (_, i) => 100 + 7 * i);
  const { origin, structure } = await inspect(values, { ...NO_SEEDS, range: { min: 0, max: 999 } });
  expect([origin, structure[0].multiplier]).toEqual([null, '1']);
});

test('an origin must hold to the end of a long log', async () => {
  // The search for a recurrence would take seconds.
  const options = { ...NO_SEEDS, maxDegree: 1 };
  const words = mt19937('long').fill(new Uint32Array(200_005));
  const chunks = (length) =>
    Array.from({ length: 4 }, (_, i) => words.subarray((i * length) / 4, ((i + 1) * length) / 4));
  expect((await inspect(chunks(200_000), options)).origin.next).toEqual([...words.slice(-5)]);
  words[199_999] ^= 1;
  const { origin, reasons } = await inspect(chunks(200_000), options);
  expect([origin, reasons.origin]).toEqual([null, expect.stringMatching(/first 199,999 values/)]);
});

test('a report gives what algebra finds, but nothing of a log whose end it has not seen', async () => {
  const values = natives(minstd(77), 500).map(Number);
  const { origin, notes } = await report(values, { failFast: true });
  expect([origin.seed, notes.at(-1)]).toEqual([77, expect.stringMatching(/next values/)]);
  function* endless(rng) {
    for (;;) yield rng.fill(new Uint32Array(5000));
  }
  const limited = await report(endless(mt19937(1)), { limit: 1000, only: 'frequency' });
  expect([limited.origin, limited.reasons.origin]).toEqual([
    null,
    expect.stringMatching(/not known to be all/),
  ]);
});
