import { stepMulberry, stepSmallFastChaotic } from '../generators/snippets.js';
import { mulberry32 } from '../mulberry32.js';
import { sfc32 } from '../sfc32.js';
import { bySteps, quotient, remainder, scaled, whole } from './calls.js';
import type { Platform, Seeding } from './platform.js';

const word = whole('(random() * 2 ** 32)', 32);
const float = quotient('random()', word);

function snippet(
  name: string,
  seeding: Omit<Seeding, 'generator'>,
  start: (seed: number) => string,
): Platform {
  return {
    name,
    title: name,
    seeding: { generator: name, ...seeding },
    wholes: [word],
    floats: [float],
    bounded: [scaled('Math.floor', float), remainder(word)],
    program: (seed, call, count) =>
      `${start(seed)} for (let i = 0; i < ${count}; i++) console.log(${call});`,
  };
}

export const mulberry = snippet(
  'mulberry32',
  {
    start: (seed) => mulberry32(seed).generator,
    firstOutputs: bySteps(1, (state, seed) => state.fill(seed), stepMulberry),
  },
  (seed) => `const random = mulberry32(${seed});`,
);

/** sfc32 takes four words. The seed stands at `place`, in place of one of these. */
function sfcWith(words: number[], place: number, discarded: number): Platform {
  const wordsOf = <Seed>(seed: Seed) =>
    words.map((word, i) => (i === place ? seed : word)) as [Seed, Seed, Seed, Seed];
  const seedState = (state: Uint32Array, seed: number) => {
    for (let i = 0; i < 4; i++) state[i] = i === place ? seed : words[i];
    for (let i = 0; i < discarded; i++) stepSmallFastChaotic(state);
  };
  const discarding = discarded > 0 ? ` for (let i = 0; i < ${discarded}; i++) random();` : '';
  return snippet(
    'sfc32',
    {
      start: (seed) => sfc32(...wordsOf(seed)).generator.jump(discarded),
      firstOutputs: bySteps(4, seedState, stepSmallFastChaotic),
    },
    (seed) => `const random = sfc32(${wordsOf(seed).join(', ')});${discarding}`,
  );
}

/** The fractions of the golden ratio, pi and e, which are usually pasted with it. */
const CONSTANTS = [0x9e3779b9, 0x243f6a88, 0xb7e15162, 0];

/** With those, as they are or after 15 outputs, and as PractRand seeds it. */
export const SFC = [
  sfcWith(CONSTANTS, 3, 0),
  sfcWith(CONSTANTS, 3, 15),
  sfcWith([0, 0, 0, 1], 1, 12),
];
