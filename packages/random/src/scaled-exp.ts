import { portableExp, portableLog } from '@prng/core/engine';

/** scale * e^x, even where e^x alone is too large or too small for a double. */
export function scaledExp(scale: number, x: number): number {
  return Math.abs(x) < 700 ? scale * portableExp(x) : portableExp(x + portableLog(scale));
}
