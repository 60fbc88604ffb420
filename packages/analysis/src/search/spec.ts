// Descriptions of generators, as the command line takes them.
import type { Recurrence } from '@prng/core';
import { bitLength } from '@prng/core/integers';
import type { TgfsrParameters } from '@prng/tgfsr';
import { isPowerOf } from '../lattice/spectral.js';

function modulusText(m: bigint): string {
  if (m > 1024n && isPowerOf(2, m)) return `2^${bitLength(m) - 1}`;
  if (m > 1024n && isPowerOf(2, m + 1n)) return `2^${bitLength(m)}-1`;
  return m > 1000n && isPowerOf(10, m) ? `10^${String(m).length - 1}` : String(m);
}

export function lcgSpec(a: bigint, c: bigint, m: bigint): string {
  return `lcg:a=${a}${c ? `,c=${c}` : ''},m=${modulusText(m)}`;
}

export function mrgSpec({ a, m }: Recurrence): string {
  const terms = a.flatMap((multiplier, i) =>
    multiplier === 0n ? [] : [`a${i + 1}=${multiplier}`],
  );
  return `mrg:m=${modulusText(m)},${terms}`;
}

export function complementSpec(a: bigint, m: bigint): string {
  return `complement:a=${a},m=${modulusText(m)}`;
}

export function tgfsrSpec({ w, n, m, a, tempering }: TgfsrParameters): string {
  const hex = (mask: number | bigint) => `0x${mask.toString(16)}`;
  const twist = `tgfsr:w=${w},n=${n},m=${m},a=${hex(a)}`;
  if (!tempering) return twist;
  return `${twist},s=${tempering.s},b=${hex(tempering.b)},t=${tempering.t},c=${hex(tempering.c)}`;
}
