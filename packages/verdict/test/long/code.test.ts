import { goodFloats, goodWords, inTurn } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { inspect, report, runBattery } from '../../src/index.js';

const limit = 1000;
const floatsOf = (seed) => inTurn(goodFloats(seed, 9000));
const long = goodFloats('code', 30_000);

class Dice {
  constructor(seed) {
    this.draws = { next: floatsOf(seed) };
  }
  roll(sides) {
    return 1 + Math.floor(sides * this.nextFloat());
  }
  d6() {
    return this.roll(6);
  }
  nextFloat() {
    return this.draws.next();
  }
}

function Old(seed) {
  this.floats = goodFloats(seed, 9000);
  this.at = 0;
}
Old.prototype.random = function () {
  return this.floats[this.at++];
};

function* floats(seed) {
  yield* goodFloats(seed, 9000);
}
const ones = goodFloats(1, limit);
const noise = (i) => ones[i];
const ofText = (text) => floatsOf(text.trim());
const ofOptions = ({ seed }) => floatsOf(seed);

test.each([
  ['new Dice(1).nextFloat()', Dice],
  ['new Old(1).random()', Old],
  ['rng.random()', { random: floatsOf(1) }],
  ['floats(1).next()', floats],
  ['noise(0), noise(1), ...', noise],
  ['ofText("1")()', ofText],
  ['ofOptions({ seed: 1 })()', ofOptions],
  ['new Dice(1).nextFloat()', { __esModule: true, Dice, SIDES: 6 }],
])('%s is judged as its values are', async (call, code) => {
  const result = await runBattery(code, { limit });
  expect([result.call, result.results]).toEqual([call, (await runBattery(ones)).results]);
});

test('the call is shown by inspect, and data has none', async () => {
  expect((await inspect(() => 4)).call).toBe('f()');
  expect(await report(ones)).not.toHaveProperty('call');
});

test('a method can be named', async () => {
  const { call, notes } = await runBattery(Dice, { member: 'd6', limit });
  expect([call, notes.join()]).toEqual([
    'new Dice(1).d6()',
    expect.stringContaining('from 1 to 6'),
  ]);
  await expect(report(Dice, { member: 'roll' })).rejects.toThrow(
    /roll needs an argument \(sides\)/,
  );
  await expect(report(Dice, { member: 'toss' })).rejects.toThrow(/no method "toss"; it has/);
});

test('equally likely readings are listed, and neither is judged', async () => {
  await expect(report({ coin: floatsOf(1), die: floatsOf(2) })).rejects.toThrow(
    "for rng.coin(), use `member: 'coin'`; for rng.die(), use `member: 'die'`",
  );
});

test('a fault part-way is told with the call, the value and its position', async () => {
  const root = (i) => Math.sqrt(499.5 - i) % 1;
  await expect(report(root)).rejects.toThrow(/call 501 of .* gave NaN.* in root\(500\)/);
});

test('several seeds are all filled, and differ', async () => {
  const given = [];
  const make = (a, b, c) => given.push([a, b, c]) && floatsOf([a, b, c]);
  expect((await runBattery(make, { limit })).warningCodes).toEqual([]);
  expect(new Set(given.at(-1).filter((seed) => seed > 2 ** 16)).size).toBe(3);
});

test.each([
  ['The seed 2 gives the stream of the seed 1, one step on', (seed) => seed],
  ['The seed 2 gives the stream of the seed 1, 5,000 steps on', (seed) => 5000 * (seed % 5)],
  ['The seed 1 gives the stream of the seed 2, 3 steps on', (seed) => 3 * (300 - (seed % 300))],
  [
    'The seeds 2 and 3 give the same stream',
    (seed) => (seed < 2 ? 20_000 : (seed >> 1) % 2 ? 10_000 : 0),
  ],
])('%s', async (text, startOf) => {
  const source = (seed) => inTurn(long.subarray(startOf(seed)));
  const { warnings, warningCodes, summary } = await runBattery(source, { limit: 9000 });
  expect(warnings[warningCodes.indexOf('overlapping-seeds')]).toContain(text);
  expect(summary.headline).toContain('its seeding has a weakness');
});

test('streams that seldom change do not overlap by chance', async () => {
  const rare = (seed) => inTurn(goodWords(seed, 9000).map((word) => word < 2 ** 20));
  expect((await runBattery(rare, { limit, bits: 1 })).warningCodes).not.toContain(
    'overlapping-seeds',
  );
});

test.each([
  [16, ['coarse-resolution']],
  [24, []],
])('fractions of %i bits pass, with the warnings %j', async (bits, codes) => {
  const fractions = long.map((u) => Math.floor(u * 2 ** bits) / 2 ** bits);
  expect(await runBattery(inTurn(fractions), { limit })).toMatchObject({
    verdict: 'pass',
    warningCodes: codes,
  });
});
