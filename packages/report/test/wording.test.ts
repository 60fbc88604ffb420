// Reports on the least of everything, where a count of 1 can come.
import { goodWords } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { reportPage } from '../src/html.js';
import { report } from '../src/index.js';
import { readNumbers } from '../src/input.js';

const words = [...goodWords('wording', 2000)];
const file = (text, options) => readNumbers(new TextEncoder().encode(text), options);

const CASES = {
  'one value': () => report([4]),
  'one value in a file': async () => report(await file('4\n')),
  'a first value that cannot occur': () => report([7, 1, 2], { expect: 'dice:d6' }),
  'a lowest bit that is always 0': () => report(words.map((word) => (word & ~1) >>> 0)),
  'a top bit that is always 0': () => report(Uint32Array.from(words, (word) => word >>> 1)),
  'one decimal': () => report(words.map((word) => (word % 10) / 10)),
  'one bit of resolution': () => report(words.map((word) => (word % 2) / 2)),
  'one count of one': () =>
    report(new Map([['a', 1]]), { counts: true, expect: 'weights:a=1,b=1' }),
  'a title with a tab': async () =>
    report(await file(`my\trolls\tof\ttoday\n\n${words.join('\n')}`)),
};

test.each(Object.keys(CASES))('the page on %s has no slip', async (name) => {
  const text = (await reportPage(await CASES[name]())).replace(/<style>.*<\/style>/s, '');
  expect(text).not.toMatch(
    /(?<![\d.,^-]|of )\b1 (values|bits|decimals|rows|counts|times|shuffles)/,
  );
  expect(text).not.toMatch(/\\x09|of that,|its due/);
});

test('only numbers that pass are told that they may still be predictable', async () => {
  const cautionOn = async (values) =>
    (await report(values, { range: { min: 1, max: 6 } })).summary.caution;
  expect(await cautionOn(words.map((word) => 1 + (word % 6)))).toContain('Numbers that pass');
  for (const values of [words.map((word) => 1 + ((word % 7) % 6)), [1, 2, 3]]) {
    expect(await cautionOn(values)).toBe(
      'These numbers are not for secrets such as keys or tokens.',
    );
  }
});
