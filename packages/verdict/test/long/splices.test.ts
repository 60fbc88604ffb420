import { goodWords } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { report, runBattery } from '../../src/index.js';
import { expectTrueClaims, FAMILIES, pointIn, spliced } from '../splices.js';

const STRETCHES = [
  [200, 2000],
  [2000, 9000],
  [9000, 40_000],
  [40_000, 66_000],
  [66_000, 75_000],
];
const LENGTH = 80_000;

test.each(FAMILIES)(
  '%s, spliced anywhere to any source, gets only true claims',
  async (name, kind, make) => {
    const seconds = [goodWords, make, FAMILIES[pointIn(name, 0, FAMILIES.length)][2]];
    for (const [from, to] of STRETCHES) {
      for (const [i, second] of seconds.entries()) {
        const at = pointIn(`${name} ${from} ${i}`, from, to);
        const values = spliced(make(name, LENGTH), second('second', LENGTH), at);
        const found = await (i === 2 && from % 2000 ? runBattery : report)(values, { bits: 32 });
        expectTrueClaims(values, found);
        if (!kind || at < 2000 || i === 2) continue;
        const { holdsFor, resumes } = found.structure.find((structure) => structure.kind === kind);
        expect([holdsFor - at < 8, holdsFor >= at, resumes], `at ${at}, not ${holdsFor}`).toEqual([
          true,
          true,
          i === 1 || undefined,
        ]);
      }
    }
  },
);

test('a cycle that ends beyond the sample of its test is none', async () => {
  const turn = goodWords('turn', 50_000);
  const values = Uint32Array.from({ length: 2 ** 22 + 2 ** 17 }, (_, i) => turn[i % turn.length]);
  expect((await report(values)).period).toBe('50000');
  values.set(goodWords('end', 1000), values.length - 1000);
  expect(await report(values)).toMatchObject({ verdict: 'fail', period: null, structure: [] });
});
