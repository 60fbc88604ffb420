import { pcg32, randu } from '@prng/lcg';
import { report } from '@prng/verdict';
import { expect, test } from 'vitest';
import { reportPage } from '../src/index.js';

const limit = 5000;

test('a page can be drawn from a report, and from its JSON', async () => {
  const result = await report('randu', { limit });
  expect(await reportPage(result)).toMatch(/Successive triples.*15 planes/s);
  expect(await reportPage(JSON.parse(JSON.stringify(result)))).toMatch(/Spectral test.*<svg/s);
});

test('the planes of a recovered LCG are drawn', async () => {
  const rng = randu(1);
  const outputs = Array.from({ length: 1000 }, () => Number(rng.nextNative()));
  expect(await reportPage(await report(outputs))).toContain('15 planes');
});

test("the page shows how someone's code was called", async () => {
  class Dice {
    constructor(seed) {
      this.rng = pcg32(seed);
    }
    nextFloat() {
      return this.rng.nextFloat();
    }
  }
  expect(await reportPage(await report(Dice, { limit: 1000 }))).toContain(
    'new Dice(1).nextFloat()',
  );
});

test('only a pass without a condition or a warning has the colour of a pass', async () => {
  const words = pcg32(1).fill(new Uint32Array(limit));
  const toneOn = async (source) => {
    const result = await report(source, { limit });
    return [result.verdict, /class="verdict (\w+)"/.exec(await reportPage(result))[1]];
  };
  expect(await toneOn(words)).toEqual(['pass', 'pass']);
  expect(await toneOn(words.map((word) => word >>> 1))).toEqual(['pass', 'suspect']);
  expect(await toneOn('r250')).toEqual(['pass', 'suspect']);
});
