// Zipf's distribution, by rejection under a step for each octave of ranks, 2^j to 2^(j+1) - 1. A step
// has the height of its first rank, so a rank k is accepted with the probability (2^j / k)^s. More than
// two tries in three are accepted. A rank is drawn as an integer, so each can come, however large n is.
import type { RandomSource } from '@prng/core';
import { portableExp, portableLog } from '@prng/core/engine';
import { integerBetween, standardExponential } from '@prng/core/internal';
import { checkCount, checkNotNegative, checkPositive } from './arguments.js';

interface Hat {
  n: number;
  s: number;
  /** The area of the steps up to and with each octave. */
  areas: number[];
}

function hatOf(n: number, s: number): Hat {
  const fall = portableExp(-s * Math.LN2);
  const areas: number[] = [];
  for (let first = 1, height = 1, area = 0; first <= n; first *= 2, height *= fall) {
    area += height * Math.min(first, n - first + 1);
    areas.push(area);
  }
  return { n, s, areas };
}

/** Programs mostly draw with the same parameters again. */
let lastHat: Hat | undefined;

export function zipf(source: RandomSource, n: number, s = 1): number {
  checkCount('n', n);
  checkPositive('n', n);
  checkNotNegative('s', s);
  if (lastHat?.n !== n || lastHat.s !== s) lastHat = hatOf(n, s);
  const { areas } = lastHat;
  const last = areas.length - 1;
  for (;;) {
    const target = source.nextFloat() * areas[last];
    let first = 1;
    for (let octave = 0; octave < last && areas[octave] <= target; octave++) first *= 2;
    const k = integerBetween(source, first, Math.min(2 * first - 1, n)) as number;
    // Since log x <= x - 1, most tries need no logarithm.
    const allowance = standardExponential(source);
    if (allowance >= s * (k / first - 1) || allowance >= s * portableLog(k / first)) return k;
  }
}
