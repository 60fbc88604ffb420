import { goodWords } from '@prng/test-kit/good-source';
import { inspectLog } from '@prng/test-kit/logs';
import { expect, test } from 'vitest';
import { inspect, report, runBattery } from '../src/index.js';
import { expectTrueClaims, FAMILIES, spliced } from './splices.js';

function statesOf(a, c, m, seed, count, output = (x) => x) {
  let x = seed;
  return Array.from({ length: count }, () => {
    x = (a * x + c) % m;
    return Number(output(x));
  });
}

test.each(FAMILIES.filter(([, kind]) => kind))(
  '%s is said to hold as far as it does',
  async (name, kind, make) => {
    const values = spliced(make(name, 11_000), goodWords('rest', 11_000), 9000);
    const found = await inspectLog(values, { bits: 32 });
    expectTrueClaims(values, found);
    expect(found.structure[0]).toMatchObject({ kind, holdsFor: 9000 });
    expect(found.structure[0].resumes).toBeUndefined();
  },
);

test('a new seed is told from a new source, beyond the kept values too', async () => {
  const [, , make] = FAMILIES[0];
  const { structure, summary } = await report(
    spliced(make('one', 50_000), make('two', 50_000), 45_000),
    { battery: 'quick' },
  );
  expect(structure[0]).toMatchObject({ increment: '1', holdsFor: 45_000, resumes: true });
  expect(summary.reasons[0]).toMatch(/^The first 45,000 values follow.*seeded anew/);
});

test('what the tests find themselves is followed too', async () => {
  const [, , make] = FAMILIES[3];
  const { structure } = await runBattery(
    spliced(make('tests', 5000), goodWords('rest', 5000), 3000),
    { only: 'bit-recurrence' },
  );
  expect(structure).toMatchObject([{ kind: 'linear', degree: 128, holdsFor: 3000 }]);
});

test('two values that come again are no cycle', async () => {
  const words = goodWords('again', 5000);
  expect(await report([...words, words[0], words[1]])).toMatchObject({
    period: null,
    structure: [],
  });
  expect((await report([...words, ...words.subarray(0, 1000)])).period).toBe('5000');
});

test('an even seed visits a coarser lattice, however its states are declared', async () => {
  const states = statesOf(1099087573n, 0n, 2n ** 32n, 1024n, 2000);
  const reports = [
    await inspectLog(states),
    await inspectLog(states, { bits: 32 }),
    await inspect('lcg:a=1099087573,m=2^32', { seed: 1024 }),
  ];
  // The least x^2 + y^2 with x + a y = 0 modulo 2^20.
  const lengths = Array.from(
    { length: 1100 },
    (_, i) => (((1099087573 * (i + 1) + 2 ** 19) % 2 ** 20) - 2 ** 19) ** 2 + (i + 1) ** 2,
  );
  expect(reports.map(({ spectral }) => Number(spectral.dimensions[0].nuSquared))).toEqual(
    new Array(3).fill(Math.min(...lengths)),
  );
});

test('so does an even increment', async () => {
  expect((await inspect('lcg:a=69069,c=4,m=2^32', { seed: 2 })).spectral.latticeModulus).toBe(
    String(2 ** 30),
  );
});

test('top bits are said to be those of the modulus that replays them', async () => {
  const { structure, summary } = await report(
    statesOf(5n ** 17n, 0n, 2n ** 42n, 1n, 1000, (x) => x >> 10n),
    { bits: 32 },
  );
  expect(structure[0]).toMatchObject({ modulus: String(2 ** 42), isTruncated: true });
  expect([...summary.reasons, ...summary.details].join()).toContain(
    'top digits of the states of an LCG (linear congruential generator) modulo 2^42',
  );
});

test('a relation without a modulus warns if its planes are few', async () => {
  const values = goodWords('planes', 3000);
  for (let n = 2; n < values.length; n++) {
    values[n] =
      (values[n] & 0xff000000) + Math.floor(((values[n - 1] + values[n - 2]) % 2 ** 32) / 256);
  }
  const { structure, warnings, warningCodes } = await inspectLog(values);
  expect([structure[0].modulus, warningCodes]).toEqual([null, ['lattice']]);
  expect(warnings[0]).toMatch(/triples lie on or close to 258 planes/);
});
