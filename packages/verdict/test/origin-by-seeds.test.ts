import { pythonRandom } from '@prng/platforms/python';
import { randomState } from '@prng/tgfsr/numpy';
import { expect, test } from 'vitest';
import { inspect, report } from '../src/index.js';
import { logs } from './vectors/platform-logs.json';

const take = (length, draw) => Array.from({ length }, () => draw());
const FEW = { seeds: { min: 0, max: 50 } };

const dice = (seed, count, sides = 6) => {
  const random = pythonRandom(seed);
  return take(count, () => random.randint(1, sides));
};

const floats = (seed, count) => [...randomState(seed).fill(new Float64Array(count))];

// One log of each platform. The long tests have every call.
const firstOfEach = [...new Map(logs.map((log) => [log.generator + log.platform, log])).values()];

test.each(firstOfEach)(
  "a log of $platform's $call is traced",
  async ({ seed, values, program }) => {
    const { origin } = await inspect(values.slice(0, 20), {
      seeds: { min: seed - 3, max: seed + 3 },
    });
    expect([origin.seed, origin.next]).toEqual([seed, values.slice(20)]);
    expect(origin.program).toBe(program.replace(/\b25\b/, 20));
  },
);

test("of calls that give the same values, a platform's own is named, and another is told", async () => {
  const { seed, values } = logs.find(({ call }) => call === 'mt_rand(1, 6)');
  const { origin } = await inspect(values, { seeds: { min: seed, max: seed } });
  expect([origin.platform, origin.call]).toEqual(['php', 'mt_rand(1, 6)']);
  expect(origin.text).toMatch("same values come from C++'s engine() % 6 + 1");
});

test('dice are traced by default, and the seeds before theirs are counted', async () => {
  const { origin } = await inspect(dice(7, 200));
  expect(origin).toMatchObject({ generator: 'mt19937', platform: 'python', seed: 7 });
  expect(origin.next).toEqual(dice(7, 205).slice(200));
  // About 36 calls for each of 100,000 seeds.
  expect(Math.log10(origin.pValue) + 200 * Math.log10(6)).toBeCloseTo(6.55, 1);
});

test('a range whose ends the log does not show is found if it is round, or stated', async () => {
  const values = dice(9, 12, 1000);
  expect((await inspect(values, FEW)).origin.call).toBe('random.randint(1, 1000)');
  const odd = dice(9, 12, 3001);
  const stated = await inspect(odd, { ...FEW, range: { min: 1, max: 3001 } });
  expect(stated.origin.call).toBe('random.randint(1, 3001)');
});

test('the ends of a long log are those of all its values', async () => {
  expect((await inspect(dice(9, 12_000, 1501), FEW)).origin.call).toBe('random.randint(1, 1501)');
});

test('a range that the tests find unclear is refused only if the log has no origin', async () => {
  const values = dice(9, 600, 37).map((value) => value + 1000);
  expect((await inspect(values, FEW)).origin.call).toBe('random.randint(1001, 1037)');
  await expect(
    inspect(
      values.slice(1).map((x) => x * x),
      FEW,
    ),
  ).rejects.toThrow(/range/);
});

test.each([
  ['rounded', (x) => Number(x.toFixed(3))],
  ['cut off', (x) => Math.floor(x * 1e4) / 1e4],
  ['kept to five digits', (x) => Number(x.toPrecision(5))],
  ['stored as float32', Math.fround],
])('floats that were %s are traced, and go on so', async (_how, print) => {
  const values = floats(42, 45).map(print);
  const { origin } = await inspect(values.slice(0, 40), FEW);
  expect([origin.seed, origin.next]).toEqual([42, values.slice(40)]);
});

test.each([
  ['its first value', 0, 200],
  ['its last value', 199, 200],
  ['a value beyond those that seeds are tried on', 1500, 1501],
])('a log in which %s is wrong has no origin', async (_which, place, length) => {
  const values = dice(7, length);
  values[place] = (values[place] % 6) + 1;
  const { origin, originGuess } = await inspect(values, FEW);
  expect([origin, originGuess]).toEqual([null, undefined]);
});

test('a last digit that is off by one is not put down to cutting off, where the others are rounded', async () => {
  const exact = floats(42, 30);
  const values = exact.map((x) => Number(x.toFixed(6)));
  const place = values.findIndex((value, i) => value > exact[i]);
  values[place] = Number((values[place] - 1e-6).toFixed(6));
  expect((await inspect(values, FEW)).origin).toBe(null);
});

test('a short log gets no origin, and as many more values as it asks for give one', async () => {
  const options = { seeds: { min: 0, max: 999 } };
  for (const [length, isGuess] of [
    [4, false],
    // One seed fits, as one would by chance for a third of such logs.
    [7, false],
    [10, true],
  ]) {
    const short = await inspect(dice(7, length), options);
    expect([short.origin, short.originGuess?.seed]).toEqual([null, isGuess ? 7 : undefined]);
    expect(short.reasons.origin).toMatch(`${short.moreValuesNeeded} more values`);
    const longer = await inspect(dice(7, length + short.moreValuesNeeded), options);
    expect(longer.origin.seed).toBe(7);
  }
});

test('what is claimed among few seeds is only a guess among many', async () => {
  const values = dice(0, 12);
  expect((await inspect(values, { seeds: { min: 0, max: 0 } })).origin.seed).toBe(0);
  expect((await inspect(values, { seeds: { min: 0, max: 999 } })).origin).toBe(null);
});

test('it says what was tried, and tries only the platform that is named', async () => {
  const { origin, reasons } = await inspect(dice(7, 50), { ...FEW, seeding: 'php' });
  expect(origin).toBe(null);
  expect(reasons.origin).toMatch(/algebra.*seeds from 0 to 50, with the usual calls of PHP$/);
});

test('a report tries no seeds', async () => {
  expect((await report(dice(7, 200))).origin).toBe(null);
  await expect(report(dice(7, 200), FEW)).rejects.toThrow(/is for inspect/);
});

test.each([
  ['minstd', FEW, /not to a generator/],
  [[1, 2, 3], { seeds: { min: 5, max: 4 } }, /last of the seeds/],
  [[1, 2, 3], { seeding: 'gsl' }, /one of python/],
  [[4, 4, 4], FEW, /all the same/],
])('%j with %j is refused', async (source, options, message) => {
  await expect(inspect(source, options)).rejects.toThrow(message);
});
