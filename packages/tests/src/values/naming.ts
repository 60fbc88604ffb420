import type { Naming } from '../test.js';
import type { Scale } from '../input/scale/scale.js';

const MOST_NAMED = 2 ** 16;

export function namingOf(scale: Scale, symbols?: readonly string[]): Naming | undefined {
  const { levels, exactLevels, min, perUnit, rounding } = scale;
  // A range that is counted from 0, though it starts at 1, has a place that never comes.
  const isExact = levels === exactLevels && rounding < 1;
  return isExact && levels <= MOST_NAMED ? { least: min, step: 1 / perUnit, symbols } : undefined;
}

export function nameAt({ least, step, symbols }: Naming, place: number): string | number {
  const value = least + place * step;
  return symbols?.[value] ?? (Number.isInteger(value) ? value : Number(value.toPrecision(6)));
}
