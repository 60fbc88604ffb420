// Multiple recursive generators and hardware registers, as `inspect` sees them.
import { lfsr, serialBits } from '@prng/gfsr';
import { expect, test } from 'vitest';
import { inspect, parseGenerator } from '../src/index.js';

const NO_SEEDS = { seeds: { min: 0, max: 0 } };

const linearIn = ({ structure }) => structure.find(({ kind }) => kind === 'linear');

const outputsOf = (spec, seed, length) => {
  const rng = parseGenerator(spec)(seed);
  return Array.from({ length }, () => Number(rng.nextNative()));
};

test('an MRG has its period and its lattice', async () => {
  const { period, spectral, warningCodes } = await inspect('mrg:m=2^31-1,a2=63308,a3=-183326');
  expect(period).toBe(String((2n ** 31n - 1n) ** 3n - 1n));
  expect(spectral.dimensions.map(({ nuSquared }) => Number(nuSquared))).toEqual([
    37616325141, 37616325141, 1660286811, 67747644, 7167599,
  ]);
  expect(warningCodes).toEqual(['lattice']);
  expect((await inspect('mrg:m=11,a1=1,a2=1')).warningCodes).toContain('period-not-maximal');
});

test("mrg32k3a's spectral test is said to be that of the equivalent MRG", async () => {
  const { maximalPeriod, notes, warnings } = await inspect('mrg32k3a', { seeding: 'r', seed: 1 });
  expect([maximalPeriod, warnings]).toEqual([true, []]);
  expect(notes.join()).toMatch(/equivalent MRG/);
});

test.each([
  ['mrg:m=7', {}, /lacks a1/],
  ['mrg:m=7,a1=1,a33=1', {}, /no use for a33/],
  ['mrg:m=7,a1=1,a2=3', { stride: 2 }, /applies to an LCG/],
  ['lfsr:mask=3,poly=PRBS7', {}, /no use for mask/],
])('%s with %j is refused', async (spec, options, message) => {
  await expect(inspect(spec, options)).rejects.toThrow(message);
});

test.each([
  ['lfsr:mask=0xB400', 0xace1, '65535', /Galois register with the mask 0xB400/],
  ['lfsr:poly=PRBS15', 77, '32767', /Fibonacci register of PRBS15/],
])('a log of the contents of %s is recognised', async (spec, seed, period, name) => {
  const values = outputsOf(spec, seed, 305);
  const inspection = await inspect(values.slice(0, 300), NO_SEEDS);
  expect(inspection).toMatchObject({
    period,
    origin: { generator: spec, seed, next: values.slice(300) },
  });
  expect(linearIn(inspection)).toMatchObject({
    kind: 'linear',
    description: spec,
    knownAs: expect.stringMatching(name),
  });
});

test('a window on noise, which some register gives for a few steps, has no origin', async () => {
  const [word] = outputsOf('pcg32', 'window', 1);
  const bits = `1${word.toString(2).padStart(32, '0')}`;
  for (const width of [8, 12, 16]) {
    const values = Array.from({ length: width + 1 }, (_, i) =>
      Number.parseInt(bits.slice(i, i + width), 2),
    );
    expect((await inspect(values, NO_SEEDS)).origin).toBe(null);
  }
});

test('a pattern is named in a description, and in its bits either way round', async () => {
  expect((await inspect('lfsr:poly=PRBS9')).notes.join()).toMatch(/pattern PRBS9\./);
  const bits = serialBits(lfsr({ polynomial: 'PRBS9' })(1), 400);
  const nameOf = async (values) => linearIn(await inspect(values, NO_SEEDS)).knownAs;
  expect(await nameOf(bits)).toBe('PRBS9');
  expect(await nameOf(bits.map((bit) => 1 - bit))).toBe('PRBS9');
  expect(await nameOf(bits.reverse())).toBe('PRBS9, run backwards');
});

test('errors are counted to the end, even if the first comes late', async () => {
  const bits = serialBits(lfsr({ polynomial: 'PRBS31' })(12345), 100_000);
  for (const place of [70_000, 99_999]) bits[place] ^= 1;
  const { structure } = await inspect(bits, { ...NO_SEEDS, maxDegree: 100 });
  expect(structure).toMatchObject([{ degree: 31, knownAs: 'PRBS31', errors: 2, errorRate: 2e-5 }]);
});
