// A source's outputs for other seeds than the one that it is judged on.
import type { Guard, Subject } from '../sources/source.js';

/** Seeds and values that are refused show nothing. */
export function unlessRefused(error: unknown): [] {
  if (error instanceof RangeError) return [];
  throw error;
}

/** The first `count` outputs for this seed, which are 32-bit words if it is one of our generators. */
export function outputsOf(
  { reseed }: Subject,
  seed: number,
  count: number,
  guard: Guard,
): (number | bigint)[] {
  try {
    const drawer = guard(() => reseed?.(seed));
    if (!drawer) return [];
    if ('fill' in drawer) return [...guard(() => drawer.fill(new Uint32Array(count)))];
    return Array.from({ length: count }, () => guard(drawer.next) ?? []).flat();
  } catch (error) {
    return unlessRefused(error);
  }
}
