// Tells rows of draws, as in a lottery, from a stream of independent values.
import type { Batch, Draws } from '@prng/tests';

const LARGEST_DRAW = 100;

/** Independent values must be less likely than this to look so. */
const PROBABILITY = 1e-12;

export interface FoundDraws extends Draws {
  areSorted: boolean;
}

function rowsOf(values: number[], size: number): number[][] {
  return Array.from({ length: Math.floor(values.length / size) }, (_, i) =>
    values.slice(i * size, (i + 1) * size),
  );
}

const hasRepeat = (row: number[]) => new Set(row).size < row.length;

/** Each row rises, and most begin below the end of the one before, as those of one sorted list do not. */
function areSorted(values: number[], size: number): boolean {
  if (!values.every((value, i) => i % size === 0 || value >= values[i - 1])) return false;
  const falls = values.filter((value, i) => value < values[i - 1]).length;
  const rises = values.filter((value, i) => i % size > 0 && value > values[i - 1]).length;
  return falls > (0.6 * values.length) / size && 2 ** -rises < PROBABILITY;
}

/** No row has a value twice, though windows as long across two rows often do. */
function areWithoutRepeats(values: number[], size: number): boolean {
  const across = rowsOf(values.slice(size >> 1), size).filter(hasRepeat).length;
  return 2 ** -across < PROBABILITY ** 0.5 && !rowsOf(values, size).some(hasRepeat);
}

/** The draws that the first values of a file are, if they are such. */
export function drawsIn({ values: all, lines }: Batch, rowLength?: number): FoundDraws | undefined {
  const values = Array.from(all as ArrayLike<number>).slice(0, 6000);
  const isSmall = (value: number) => Number.isInteger(value) && Math.abs(value) < 2 ** 24;
  if (!(lines || rowLength) || !values.every(isSmall)) return undefined;
  // A generator that counts up and wraps round has rising rows too, but nearly all alike in their steps.
  const steps = new Set(values.map((value, i) => value - values[i - 1]).filter((step) => step > 0));
  for (let size = LARGEST_DRAW; size >= 2 && steps.size > 2; size--) {
    if (values.length >= 10 * size && areSorted(values, size)) {
      return { size, areSorted: true, withReplacement: rowsOf(values, size).some(hasRepeat) };
    }
  }
  const size = rowLength ?? lines?.findIndex((line) => line !== lines[0]) ?? 0;
  const isDraw = size >= 3 && size <= LARGEST_DRAW && areWithoutRepeats(values, size);
  return isDraw ? { size, areSorted: false, withReplacement: false } : undefined;
}

export function drawsText({ size, areSorted, withReplacement }: FoundDraws): string {
  const kind = `${areSorted ? 'sorted ' : ''}draws of ${size}, ${withReplacement ? 'with' : 'without'} replacement`;
  return `The rows are ${kind}, so successive values are not independent by design. Only the counts of the values are tested.`;
}
