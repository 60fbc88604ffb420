import type { Subject } from '../messages.js';

export interface Example {
  title: string;
  /** What to look for in its report. */
  lesson: string;
  subject: Subject;
}

const pasted = (name: string, code: string, expect?: string): Subject => ({
  kind: 'code',
  name,
  code,
  settings: { expect },
});

/** The page opens on this one. */
export const OPENING = {
  title: 'RANDU',
  lesson:
    "IBM's generator of the 1960s looks fine in pairs. Taken three at a time, all its numbers lie on 15 planes.",
  subject: { kind: 'generator', generator: 'randu', settings: {} },
} satisfies Example;

export const EXAMPLES: Example[] = [
  OPENING,
  {
    title: 'A faulty shuffle',
    lesson:
      'Sorting with a random comparison looks fair, and is not: some items keep their places far too often. Each browser sorts in its own way, so the pattern differs between them.',
    subject: pasted(
      'the random sort',
      `function shuffle<T>(items: T[]): T[] {
  return [...items].sort(() => Math.random() - 0.5);
}`,
      'shuffle',
    ),
  },
  {
    title: 'A loot table',
    lesson:
      'The roll runs from 0 to 99, so it should be compared with < and not <=. The coin gains one chance in 100, and the gem loses one of its five. Change the sign, and judge it again.',
    subject: pasted(
      'the loot table',
      `const LOOT = { coin: 60, herb: 35, gem: 5 };

function drop(): string {
  let roll = Math.floor(Math.random() * 100);
  for (const [item, weight] of Object.entries(LOOT)) {
    if (roll <= weight) return item;
    roll -= weight;
  }
}`,
      'weights:coin=60,herb=35,gem=5',
    ),
  },
  {
    title: 'A normal sampler',
    lesson:
      'A sum of three uniform numbers has the right mean and spread, and looks like a bell. But it never goes beyond 3, so the tails are missing, and the ends of the quantile plot bend away from the line.',
    subject: pasted(
      'the sum of three',
      `function normal(): number {
  const sum = Math.random() + Math.random() + Math.random();
  return 2 * sum - 3;
}`,
      'normal:mean=0,sd=1',
    ),
  },
  {
    title: "This browser's Math.random",
    lesson:
      'Each browser chooses its own generator, and most take one that does little but shift and xor. See whether the report can tell that from the numbers alone.',
    subject: pasted('Math.random', 'Math.random'),
  },
  {
    title: 'mulberry32',
    lesson:
      'This snippet is pasted into many games. Its whole state has 32 bits, so some values come several times in a period, and others never. Within a million numbers, values repeat about twice as often as they should.',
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
    title: 't800 beside tt800',
    lesson:
      'These two have the same recurrence, but tt800 mixes the bits of each output, which is called tempering. That takes the wave out of the weights of its top bits. Its lowest bits are left unmixed, and still fail.',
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
