// Code that gives something else than a number at once, and ranges that its first values leave open.
import { pcg32 } from '@prng/lcg';
import { describe, expect, test } from 'vitest';
import { runBattery } from '../src/index.js';

const short = { limit: 20_000 };

function below(seed = 1) {
  const rng = pcg32(seed);
  return (bound) => Math.floor((rng.nextUint32() / 2 ** 32) * bound);
}

describe('a faulty function is rejected', () => {
  const draw = below();
  const letter = () => 'abcdefghijklmnopqrstuvwxyz'[draw(64) % 26];
  const buffer = Buffer.alloc(16);
  const pool = Array.from({ length: 20 }, () =>
    Array.from({ length: 16 }, () => 'ghijklmnop'[draw(10)]).join(''),
  );

  test.each([
    ['booleans', () => draw(100) < 55, /true/],
    ['a constant word', () => 'heads', /repeat every 1/],
    ['tokens', () => Array.from({ length: 12 }, letter).join(''), /[a-z], [a-z] and [a-z] came/],
    ['tokens from a small pool', () => pool[draw(pool.length)], /occurs twice|too often/],
    ['bytes', () => buffer.map(() => draw(255)), /255 never came/],
    ['rows of draws', () => [8, 1 + draw(7), 9 + draw(2)], /8.* came/],
    ['promises', async () => 1 + Math.round(draw(5000) / 1000), /1 and 6/],
  ])('for %s, with the values named', async (_name, code, reason) => {
    const { verdict, summary } = await runBattery(code, short);
    expect(verdict).toBe('fail');
    expect(summary.reasons.join()).toMatch(reason);
  });
});

test('a function may fill the same buffer again', async () => {
  const [draw, buffer] = [below(), Buffer.alloc(16)];
  const refill = () => {
    for (const i of buffer.keys()) buffer[i] = draw(256);
    return buffer;
  };
  expect((await runBattery(refill, short)).verdict).toBe('pass');
});

test('no call is made before the promise of the one before has settled', async () => {
  const draw = below();
  let [pending, overlaps] = [0, 0];
  const roll = async (n = 6) => {
    overlaps += Number(pending++ > 0);
    await null;
    pending--;
    return 1 + draw(n);
  };
  const { verdict, call } = await runBattery(roll, { limit: 2000 });
  expect([verdict, call]).toEqual(['pass', 'await roll()']);
  // But for the one trial call that showed that it gives promises.
  expect(overlaps).toBeLessThanOrEqual(1);
});

test('awaited values are held to a stated distribution', async () => {
  const draw = below();
  const options = { limit: 2000, expect: 'weights:H=1,T=1' };
  expect((await runBattery(async () => 'HT'[draw(2)], options)).verdict).toBe('pass');
  expect((await runBattery(async () => 'HHT'[draw(3)], options)).verdict).toBe('fail');
});

const draw = below();

test.each([
  ['a rejected promise', async () => JSON.parse(''), /call 1 of your function threw SyntaxError/],
  ['a promise for an argument', async (i) => (i * 0.618) % 1, /needs an argument \(i\)/],
  ['a fixed prefix', () => `id_${draw(1e9).toString(36)}`, /every token has "_"/],
  ['an error among words', () => (draw(10) > 0 ? 'heads' : 'NaN'), /"NaN"/],
])('%s is refused', async (_name, code, message) => {
  await expect(runBattery(code, short)).rejects.toThrow(message);
});

describe('integers up to a power of ten', () => {
  const options = { limit: 70_000, only: 'frequency' };
  /** Neither end is among the first values, from which the range is told. */
  function endingWith(...ends) {
    const draw = below();
    const values = Array.from({ length: 70_000 }, () => 1 + draw(99_999));
    values.splice(69_000, ends.length, ...ends);
    return values;
  }

  test.each([0, 100_000])('may turn out to have %i', async (end) => {
    expect((await runBattery(endingWith(end, end), options)).verdict).toBe('pass');
  });

  test.each([[[0, 100_000]], [[100_000, 0]], [[100_001]]])('may not have %j', async (ends) => {
    await expect(runBattery(endingWith(...ends), options)).rejects.toThrow(/outside the range/);
  });
});

test('of the values 1 to 3, it is not claimed that 4 is the one that is missing', async () => {
  const draw = below();
  const { passedOver } = await runBattery(() => 1 + draw(3), short);
  expect(passedOver).toMatch(/1 to 3, and whether 0 or 4 is missing cannot be known/);
});

test('a rejection keeps its warning that the seeds 1, 2, 3 start alike', async () => {
  const xorshift = (seed) => {
    let x = seed;
    return () => {
      const before = x;
      x ^= x << 13;
      x ^= x >>> 17;
      x ^= x << 5;
      return (before >>> 9) / 2 ** 23;
    };
  };
  const { verdict, summary } = await runBattery(xorshift, short);
  expect(verdict).toBe('fail');
  expect(summary.reasons.join()).toMatch(/seeds 1, 2, 3/);
});

test('NaN is no category among counts', async () => {
  const counts = new Map([
    [1, 50],
    [2, 50],
    [Number.NaN, 50],
  ]);
  await expect(runBattery(counts, { counts: true })).rejects.toThrow(/NaN stands for an error/);
});
