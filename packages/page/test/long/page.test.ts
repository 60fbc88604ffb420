import { pcg32 } from '@prng/lcg';
import { deepReports, report } from '@prng/verdict';
import { expect, test } from 'vitest';
import { reportPage, withPictures } from '../../src/index.js';

const goodWords = () => pcg32(1).fill(new Uint32Array(4000));
const count = (page, pattern) => page.split(pattern).length - 1;
const sectionOf = (page, title) =>
  page.split('<section').find((part) => part.includes(`<h2>${title}`));

test('the bits that fail are named and marked, and good bits get no picture', async () => {
  const stuck = goodWords().map((word) => word | 0b100001000);
  const section = sectionOf(await reportPage(await report(stuck, { bits: 32 })), 'Bit positions');
  // The first row is that of bit-bias, from bit 31 down.
  const cells = section.match(/<rect[^>]*>/g);
  const marked = cells.slice(0, 32).flatMap((cell, i) => (cell.includes('--fail') ? [31 - i] : []));
  expect(marked).toEqual([8, 3]);
  expect(await reportPage(await report(goodWords()))).not.toContain('Bit positions');
});

test("tt800's untempered low bits are the ones that fail", async () => {
  expect(await reportPage(await report('tt800', { limit: 2 ** 24 }))).toMatch(
    /Failing: bits? 0(-1)?\./,
  );
});

test('a recovered lattice is drawn, and said to be recovered', async () => {
  let x = 1;
  const values = Array.from({ length: 2000 }, () => {
    x = (x * 65539) % 2 ** 31;
    return x;
  });
  const result = await report(values);
  const page = await reportPage(result);
  expect(page).toContain('recovered from the numbers: its multiplier is 65539');
  expect(sectionOf(page, 'Successive triples')).toContain('15 planes');
  expect(await reportPage(structuredClone(withPictures(result)))).toBe(page);
  expect(await reportPage(await report('randu', { limit: 2000 }))).not.toContain('recovered');
});

test('deep can be drawn at every length, with a dot for each so far', async () => {
  for await (const result of deepReports(pcg32(1).fill(new Uint32Array(2 ** 17)))) {
    const section = sectionOf(await reportPage(result), 'Evidence');
    expect(count(section, '<circle')).toBe(result.steps.length);
  }
});

test('a picture that has a row to itself stands beside its text', async () => {
  const [lattice, register] = [
    await report('randu', { limit: 2000 }),
    await report('t800', { limit: 2000 }),
  ];
  const page = await reportPage([lattice, register]);
  expect(sectionOf(page, 'Spectral test')).toContain('class="pictures lone"');
  expect(sectionOf(page, 'Successive pairs')).not.toContain('lone');
  for (const one of [lattice, register]) {
    const alone = await reportPage(one);
    expect(count(alone, 'pictures lone')).toBe((count(alone, '<section class="pictures') - 1) % 2);
  }
});

const loadedDie = () => goodWords().map((word) => Math.min(6, 1 + (word % 7)));

test.each([
  ['Successive triples', 'randu'],
  ['Bit positions', goodWords().map((word) => word | 8), { bits: 32 }],
  ['What came, and what was expected', loadedDie()],
  ['Weight distribution', 'r250', { only: ['weight'] }],
  ['Successive pairs', goodWords()],
])('"%s" is the one picture that is not folded', async (title, source, options) => {
  const page = await reportPage(await report(source, options));
  const unfolded = page.replace(/<details>.*?<\/details>/gs, '');
  expect(unfolded.match(/(?<=<h2>).*?(?=<)/g)).toEqual([title]);
});

test("RANDU's cube is seen along its 15 planes", async () => {
  const page = await reportPage(await report('randu', { limit: 9000 }));
  const dots = [...page.matchAll(/M(-?\d+),-?\d+h0/g)].map(([, x]) => x);
  expect([dots.length > 1000, new Set(dots).size]).toEqual([true, 15]);
});
