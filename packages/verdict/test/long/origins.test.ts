import { createHash } from 'node:crypto';
import { scaled } from '@prng/test-kit/simulation';
import { expect, test } from 'vitest';
import { listGenerators } from '../../src/generators.js';
import { inspect, parseGenerator } from '../../src/index.js';
import { logs } from '../vectors/platform-logs.json';

test.each(logs)("$platform's $call with the seed $seed is traced", async (log) => {
  const { seed, values, range, platform } = log;
  const { origin } = await inspect(values.slice(0, 20), {
    seeds: { min: Math.max(0, seed - 100), max: seed + 100 },
    seeding: platform,
    // Only a round range is guessed.
    range: range?.[1] > 1000 ? { min: range[0], max: range[1] } : undefined,
  });
  // glibc takes the seed 0 for 1.
  const usualSeed = platform === 'glibc' ? seed || 1 : seed;
  expect(origin).toMatchObject({ platform, seed: usualSeed, next: values.slice(20) });
});

const linear = listGenerators().filter(({ name }) => {
  const { transition, output } = parseGenerator(name)(1).describe();
  return 'polynomial' in transition && output.kind === 'linear';
});

test.each([
  ...linear,
  { name: 'xorshift:w=32,a=13,b=17,c=5' },
  { name: 'xorshift:w=64,a=13,b=7,c=17' },
])('$name is traced from any state', async ({ name }) => {
  const create = parseGenerator(name);
  const rng = create('any').jump(12_345);
  const length = rng.toJSON().words.length + 12;
  const values = Array.from({ length: length + 5 }, () => String(rng.nextNative()));
  const { origin } = await inspect(values.slice(0, length).map(BigInt), {
    seeds: { min: 0, max: 0 },
  });
  expect(origin.next.map(String)).toEqual(values.slice(length));
  expect(String(parseGenerator(origin.generator).restore(origin.state).nextNative())).toBe(
    values[0],
  );
});

/** SHAKE256 stands for true noise. Each word is a fraction. */
function noise(label, count) {
  const bytes = createHash('shake256', { outputLength: 4 * count })
    .update(label)
    .digest();
  return Array.from({ length: count }, (_, i) => bytes.readUInt32LE(4 * i) / 2 ** 32);
}

const KINDS = [
  (u) => Math.floor(2 * u),
  (u) => 1 + Math.floor(6 * u),
  (u) => Math.floor(100 * u),
  (u) => Math.floor(256 * u),
  (u) => Math.floor(32768 * u),
  (u) => u * 2 ** 32,
  (u) => (u * 2 ** 32) | 0,
  (u) => Number(u.toFixed(2)),
  (u) => Number(u.toFixed(6)),
  Math.fround,
  (u) => u,
];

const SEEDS = { seeds: { min: 0, max: 1999 } };

test('logs of noise, of 5 to 500 values, get no origin', async () => {
  const logs = scaled(1000);
  for (let i = 0; i < logs; i++) {
    const length = Math.round(5 * 100 ** (i / (logs - 1)));
    const { origin } = await inspect(noise(`log ${i}`, length).map(KINDS[i % KINDS.length]), SEEDS);
    expect(origin, `log ${i}`).toBe(null);
  }
});

test('noise gets a guess no more often than its p-value says', async () => {
  // With these lengths and seeds, the p-value of a guess is some hundredths.
  for (const [kind, length] of [
    [KINDS[1], 7],
    [KINDS[7], 3],
  ]) {
    let [guesses, greatest, runs] = [0, 0, 0];
    // A short simulation goes on to its first guess, since the bound needs that one's p-value.
    for (; runs < scaled(1500) || (guesses === 0 && runs < 1500); runs++) {
      const values = noise(`guess ${runs}`, length).map(kind);
      const { originGuess } = await inspect(values, { seeds: { min: 0, max: 199 } });
      if (originGuess) [guesses, greatest] = [guesses + 1, Math.max(greatest, originGuess.pValue)];
    }
    expect(guesses).toBeGreaterThan(0);
    expect(guesses).toBeLessThan(runs * greatest + 3 * Math.sqrt(runs * greatest));
  }
});
