import { itemLabel } from '../values/items.js';
import type { Distribution } from './distribution.js';
import { distinctEntries, type Entries, entriesOf, parseNumber } from './entries.js';

export type Weights = Record<string, number> | ReadonlyMap<unknown, number> | readonly number[];

/** A name for each key of a Map. Objects that look alike are numbered. */
function namedItems(weights: ReadonlyMap<unknown, number>): [name: string, item: unknown][] {
  const used = new Set<string>();
  return [...weights.keys()].map((item, i) => {
    const label = itemLabel(item);
    const name = used.has(label) && Object(item) === item ? `${label} (item ${i + 1})` : label;
    used.add(label);
    return [name, item];
  });
}

export function parseWeights(given: Weights): Omit<Distribution, 'name'> {
  const items = given instanceof Map ? namedItems(given) : undefined;
  const named = items?.map(([name, item]) => [name, (given as Map<unknown, number>).get(item)]);
  const entries = named
    ? distinctEntries('weights', named as Entries)
    : entriesOf('weights', given);
  for (const [value, written] of entries) {
    const weight = parseNumber(written);
    if (weight >= 0 && weight < Infinity) continue;
    const problem = weight < 0 ? 'must not be negative' : 'must be a number';
    throw new RangeError(
      `the weight of "${value}" ${problem}, and is ${String(written) || 'missing'}`,
    );
  }
  const weights = new Map(entries.map(([value, written]) => [value, parseNumber(written)]));
  if (![...weights.values()].some((weight) => weight > 0)) {
    throw new RangeError('weights needs a value with a weight above 0');
  }
  return { text: 'the stated weights', weights, ...(items && { items: new Map(items) }) };
}
