// Which bits of an integer are fair, when the integer is uniform below some number of levels.

/** Leaving out so small a share of a power of two biases no bit enough to be seen in terabytes. */
const NEGLIGIBLE = 2 ** -22;

/**
 * The width of values that fill a power of two, or all but; `undefined` for any others.
 * @internal
 */
export function binaryWidth(levels: number): number | undefined {
  const bits = Math.ceil(Math.log2(levels));
  return levels >= 2 ** bits * (1 - NEGLIGIBLE) ? bits : undefined;
}

/**
 * How many of the low bits of a uniform integer below `levels` are fair and independent.
 * @internal
 */
export function fairBitsOf(levels: number): number {
  let dividing = 0;
  while (levels % 2 ** (dividing + 1) === 0) dividing++;
  const nearly = Math.floor(Math.log2(levels * NEGLIGIBLE));
  return binaryWidth(levels) ?? Math.min(32, Math.max(levels < 2 ** 53 ? dividing : 0, nearly));
}
