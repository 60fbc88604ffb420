import type { Subject } from '../messages.js';

export interface Example {
  title: string;
  /** What to look for in its report. */
  lesson: string;
  subject: Subject;
}

const pasted = (name: string, code: string): Subject => ({
  kind: 'code',
  name,
  code,
  settings: {},
});

export const EXAMPLES: Example[] = [
  {
    title: "This browser's Math.random",
    lesson:
      'Each browser chooses its own generator, and most take one that only shifts and xors. See whether the report can tell that from the numbers alone.',
    subject: pasted('Math.random', 'Math.random'),
  },
  {
    title: 'mulberry32',
    lesson:
      'This snippet is pasted into many games. Its whole state has 32 bits, so some values come several times in a period, and others never. Keep testing, to see how many numbers it takes to show that.',
    subject: pasted(
      'mulberry32',
      `function mulberry32(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let x = Math.imul(seed ^ (seed >>> 15), seed | 1);
    x ^= x + Math.imul(x ^ (x >>> 7), x | 61);
    return ((x ^ (x >>> 14)) >>> 0) / 2 ** 32;
  };
}`,
    ),
  },
  {
    title: 'The sine trick',
    lesson:
      'The last digits of a sine look random, and shaders and quick scripts rely on that. But the sine is a smooth curve, and the numbers keep its pattern.',
    subject: pasted(
      'the sine trick',
      `function sineTrick(seed) {
  return () => {
    const x = Math.sin(seed++) * 10000;
    return x - Math.floor(x);
  };
}`,
    ),
  },
  {
    title: 'RANDU',
    lesson:
      "IBM's generator of the 1960s looks fine in pairs. Taken three at a time, all its numbers lie on 15 planes.",
    subject: { kind: 'generator', generator: 'randu', settings: {} },
  },
  {
    title: 't800 beside tt800',
    lesson:
      'These two have the same recurrence, but tt800 mixes the bits of each output, which is called tempering. The pictures of equidistribution show what that gains. Its lowest bits are left unmixed, and still fail.',
    subject: { kind: 'generator', generator: 't800', beside: 'tt800', settings: {} },
  },
  {
    title: 'A loaded die',
    lesson:
      'This die shows a six 18 times in 100, where a fair one would 16.7 times. No player would notice, but the tests do.',
    subject: pasted(
      'the loaded die',
      `function loadedDie() {
  return Math.random() < 0.18 ? 6 : 1 + Math.floor(5 * Math.random());
}`,
    ),
  },
];
