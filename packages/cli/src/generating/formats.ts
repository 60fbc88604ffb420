import type { RandomGenerator } from '@prng/core';
import { serialBits } from '@prng/gfsr';
import type { Draws } from '@prng/verdict/generators';
import { asGenerator } from './words.js';

export type Format = 'dec' | 'hex' | 'float' | 'fraction' | 'bits' | 'raw' | 'dieharder';

/** 64 kB of raw words, which is what a pipe holds. */
export const RAW_BATCH = 16384;

/** Makes the next `count` numbers, or fewer if they come to an end. */
type Formatter = (count: number) => string | Uint8Array;

function lines(next: () => number | bigint | string | undefined): Formatter {
  return (count) => {
    let text = '';
    for (let i = 0; i < count; i++) {
      const value = next();
      if (value === undefined) break;
      text += `${value}\n`;
    }
    return text;
  };
}

type Fraction = (rng: RandomGenerator) => number;

function ofGenerator(rng: RandomGenerator, format: Format, fraction: Fraction): Formatter {
  if (format === 'raw') {
    const words = new Uint32Array(RAW_BATCH);
    return (count) => new Uint8Array(rng.fill(words.subarray(0, count)).buffer, 0, 4 * count);
  }
  if (format === 'bits') {
    // This refuses any other generator before something is printed.
    serialBits(rng, 0);
    return (count) => `${serialBits(rng, count).join('\n')}\n`;
  }
  const hexDigits = rng.range.max.toString(16).length;
  const next = {
    dec: () => rng.nextNative(),
    hex: () => `0x${rng.nextNative().toString(16).padStart(hexDigits, '0')}`,
    float: () => rng.nextFloat(),
    fraction: () => fraction(rng),
    dieharder: () => String(rng.nextUint32()).padStart(10),
  };
  return lines(next[format]);
}

export function formatter(
  drawer: RandomGenerator | Draws,
  format: Format,
  name: string,
  fraction: Fraction,
): Formatter {
  if ('fill' in drawer) return ofGenerator(drawer, format, fraction);
  if (format === 'dec') return lines(drawer.next);
  const { rng, reals } = asGenerator(drawer, name);
  const wantsReals = format === 'float' || format === 'fraction';
  return wantsReals && reals ? lines(reals.next) : ofGenerator(rng, format, fraction);
}
