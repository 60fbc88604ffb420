// Tells one order of some numbers, as in a draft lottery, from independent values.

/** So many independent values of as many possible ones are all different about once in 10^12 times. */
const FEWEST_VALUES = 30;

/**
 * The whole period of an LCG or an LFSR has each number once too, and must be judged as a generator.
 * Neighbouring numbers then have successors with one difference, up to the modulus, or with one xor.
 */
function followsRecurrence(values: number[]): boolean {
  const successors = new Map(values.slice(1).map((next, i) => [values[i], next]));
  const differences = new Set<number>();
  const xors = new Set<number>();
  for (const [value, next] of successors) {
    const ofNeighbour = successors.get(value + 1);
    if (ofNeighbour === undefined) continue;
    differences.add(ofNeighbour - next);
    if (value % 2 === 0) xors.add(ofNeighbour ^ next);
  }
  return differences.size <= 2 || xors.size === 1;
}

/** Whether these, which are all the values, have each integer of a range once. */
export function isOneOrder(all: ArrayLike<unknown>): boolean {
  const values = Array.from(all) as number[];
  if (values.length < FEWEST_VALUES || !values.every(Number.isSafeInteger)) return false;
  const sorted = Float64Array.from(values).sort();
  return sorted.every((value, rank) => value === sorted[0] + rank) && !followsRecurrence(values);
}

export const ONE_ORDER_TEXT =
  'Each number comes exactly once, as independent draws would not, so this is one order of them, and only that order is tested. If they are meant to be independent draws, declare their range.';
