// Several generators as one stream, which takes a value from each in turn.
import type { RandomGenerator } from '@prng/core';

/** Fills the array with the next words, and returns it. */
export type Fill = (words: Uint32Array) => Uint32Array;

/** Takes turns among the fills, whose values have `width` words each. */
export function interleaved(fills: Fill[], width = 1): Fill {
  if (fills.length === 1) return fills[0];
  const stride = width * fills.length;
  let own = new Uint32Array(0);
  let turn = 0;
  return (words) => {
    const longest = width * Math.ceil(words.length / stride);
    if (own.length < longest) own = new Uint32Array(longest);
    const values = words.length / width;
    for (let first = 0; first < Math.min(values, fills.length); first++) {
      const count = Math.ceil((values - first) / fills.length);
      fills[(turn + first) % fills.length](own.subarray(0, width * count));
      for (let word = 0; word < width; word++) {
        for (let i = 0; i < count; i++)
          words[width * first + stride * i + word] = own[width * i + word];
      }
    }
    turn = (turn + values) % fills.length;
    return words;
  };
}

/** The generators in the order of their next turns, once their stream has given so many values. */
export function inTurnsAfter(generators: RandomGenerator[], values: number): RandomGenerator[] {
  const turn = values % generators.length;
  return [...generators.slice(turn), ...generators.slice(0, turn)];
}

/** Moves the generators on by so many values of their stream, and gives them in their next turns. */
export function jumpedInTurn(generators: RandomGenerator[], values: number): RandomGenerator[] {
  const rounds = Math.floor(values / generators.length);
  const turn = values % generators.length;
  generators.forEach((rng, i) => {
    const distance = rounds + Number(i < turn);
    if (distance > 0) rng.jump(distance);
  });
  return inTurnsAfter(generators, values);
}
