import type { Integer } from '@prng/core';
import { bigIntIn, integerIn } from '@prng/core/engine';

/**
 * The output map y ^= (y >> u) & d; y ^= (y << s) & b; y ^= (y << t) & c; y ^= y >> l.
 * The papers have only the two middle steps.
 */
export interface Tempering {
  readonly u?: number;
  readonly d?: Integer;
  readonly s: number;
  readonly b: Integer;
  readonly t: number;
  readonly c: Integer;
  readonly l?: number;
}

/**
 * The recurrence x[k+n] = x[k+m] ^ (x[k] >> 1) ^ (a if x[k] is odd), on words of w bits, from
 * Matsumoto and Kurita, "Twisted GFSR Generators" (1992).
 */
export interface TgfsrParameters {
  /** From 1 to 64. */
  readonly w: number;
  readonly n: number;
  /** From 1 to n - 1. */
  readonly m: number;
  readonly a: Integer;
  /** The Mersenne Twister's change: the low r bits of x[k] are taken from x[k+1]. */
  readonly r?: number;
  readonly tempering?: Tempering;
}

/** The polynomial's degree is n w, and this keeps it within what @prng/gf2 accepts. */
const MAX_WORDS = 65536;

/** A frozen copy of `parameters`. Throws if one is out of range. */
export function checkParameters(parameters: TgfsrParameters): TgfsrParameters {
  const w = integerIn(parameters.w, 'w', 1, 64);
  const n = integerIn(parameters.n, 'n', 2, MAX_WORDS);
  const mask = (value: unknown, name: string) => bigIntIn(value, name, 0n, 2n ** BigInt(w) - 1n);
  const shift = (value: unknown, name: string) => integerIn(value, name, 1, w - 1);
  const { r, tempering } = parameters;
  const { u, d, s, b, t, c, l } = tempering ?? {};
  return Object.freeze({
    w,
    n,
    m: integerIn(parameters.m, 'm', 1, n - 1),
    a: mask(parameters.a, 'a'),
    ...(r !== undefined && r !== 0 && { r: shift(r, 'r') }),
    ...(tempering && {
      tempering: Object.freeze({
        ...((u ?? d) !== undefined && { u: shift(u, 'u'), d: mask(d, 'd') }),
        s: shift(s, 's'),
        b: mask(b, 'b'),
        t: shift(t, 't'),
        c: mask(c, 'c'),
        ...(l !== undefined && { l: shift(l, 'l') }),
      }),
    }),
  });
}
