/** The whole bits, up to 32, that so many levels give. 2^31 - 2 of them still count as 31. */
export function bitsOf(levels: number): number {
  return Math.min(32, Math.floor(Math.log2(levels) + 1e-6));
}
