import { bitLength, fairBitsOf } from '@prng/core/integers';
import { berlekampMassey, degree, linearComplexity, type Polynomial } from '@prng/gf2/algebra';
import type { Sample } from './sample.js';

/** The bit positions that have one shortest recurrence over GF(2). */
export interface BitRecurrence {
  /** Its characteristic polynomial: bit i is the coefficient of x^i. */
  polynomial: Polynomial;
  degree: number;
  /** Counted from the lowest. */
  bits: number[];
}

/**
 * Twice its degree in bits determine a recurrence. So many more fit it with a chance of about 2^-48,
 * which leaves room for 64 positions.
 */
const CONFIRMING_BITS = 48;

/** How many values show every recurrence up to this degree. */
export const valuesForDegree = (most: number): number => 2 * most + CONFIRMING_BITS;

/** A bit that is seldom 1, or seldom 0, has long runs, and they would pass for a recurrence. */
function varies(column: Uint8Array): boolean {
  let ones = 0;
  for (let i = 0; i < column.length; i++) ones += column[i];
  return Math.abs(ones / column.length - 0.5) <= 0.25;
}

/** The recurrence of each bit position that has one, by rising degree. */
export function findBitRecurrences(
  { places, levels, least }: Sample,
  most: number,
): BitRecurrence[] {
  const column = new Uint8Array(Math.min(places.length, valuesForDegree(most)));
  const fairBits = fairBitsOf(Number(levels));
  // The bits meant are those of the values themselves, as when a register never gives 0.
  const isOffset = least > 0n && bitLength(least + levels - 1n) === fairBits;
  const values = isOffset ? places.map((place) => place + least) : places;
  const halves = new Uint32Array(values.buffer, values.byteOffset, 2 * values.length);
  const found = new Map<Polynomial, number[]>();
  const isConfirmed = (complexity: number) => valuesForDegree(complexity) <= column.length;
  let followsOne = false;
  for (let bit = 0; bit < fairBits; bit++) {
    for (let i = 0; i < column.length; i++) column[i] = (halves[2 * i + (bit >> 5)] >>> bit) & 1;
    if (!varies(column)) continue;
    // Most bits have no recurrence, which the complexity alone shows. Linear ones come together.
    if (!followsOne && !isConfirmed(linearComplexity(column))) continue;
    const { polynomial, complexity } = berlekampMassey(column);
    followsOne = isConfirmed(complexity);
    if (!followsOne) continue;
    found.set(polynomial, [...(found.get(polynomial) ?? []), bit]);
  }
  return [...found]
    .map(([polynomial, bits]) => ({ polynomial, degree: degree(polynomial), bits }))
    .sort((a, b) => a.degree - b.degree);
}
