import type { Distribution } from './distribution.js';
import { entriesOf, parseNumber } from './entries.js';

export type Weights = Record<string, number> | ReadonlyMap<unknown, number> | readonly number[];

export function parseWeights(given: Weights): Omit<Distribution, 'name'> {
  const entries = entriesOf('weights', given);
  const weights = new Map(entries.map(([value, weight]) => [value, parseNumber(weight)]));
  for (const [value, written] of entries) {
    const weight = parseNumber(written);
    if (weight >= 0 && weight < Infinity) continue;
    const problem = weight < 0 ? 'must not be negative' : 'must be a number';
    throw new RangeError(
      `the weight of "${value}" ${problem}, and is ${String(written) || 'missing'}`,
    );
  }
  if (![...weights.values()].some((weight) => weight > 0)) {
    throw new RangeError(
      'weights needs a value with a weight above 0, as in weights:coin=60,gem=5',
    );
  }
  return { text: 'the stated weights', weights };
}
