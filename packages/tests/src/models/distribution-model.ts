// The model of single values: items with weights, numbers with a distribution, or values like some others.
import type { Distribution } from '../distributions/distribution.js';
import { cellDitherer } from '../values/dither.js';
import { ItemMatcher, itemLabel } from '../values/items.js';
import { asValue, ImpossibleValue } from '../values/values.js';
import type { Classifier } from './cells.js';
import type { DistributionModel } from './model.js';
import { classifierOfNumbers, numberOf } from './number-classifier.js';
import { classifierOfReference } from './reference-classifier.js';
import { roundingTo } from './rounding.js';

function classifierOfWeights({ weights = new Map(), items, text }: Distribution): Classifier {
  const possible = [...weights].filter(([, weight]) => weight > 0);
  const total = possible.reduce((sum, [, weight]) => sum + weight, 0);
  const names = possible.map(([name]) => asValue(name) as string | number);
  const itemAt = (cell: number) => (items ? items.get(possible[cell][0]) : names[cell]);
  const byValue = new Map<unknown, number>();
  for (const [cell, [name]] of possible.entries()) {
    if (name.trim() !== '' && Number.isFinite(Number(name))) byValue.set(Number(name), cell);
    byValue.set(name, cell).set(itemAt(cell), cell);
  }
  const matcher = new ItemMatcher(items?.values() ?? []);
  const stated = new Set(items?.values());
  /** A value that is no key itself may be a copy of one, or have its text. */
  const cellOfOther = (value: unknown) => {
    const item = matcher.match(value);
    return stated.has(item)
      ? byValue.get(item)
      : byValue.get(Array.isArray(value) ? String(value) : itemLabel(value));
  };
  return {
    cells: {
      probabilities: possible.map(([, weight]) => weight / total),
      label: (first, last) => (first === last ? names[first] : `${names[first]} to ${names[last]}`),
    },
    description: `draws with ${text}`,
    itemAt,
    cellOf: (value) => byValue.get(value) ?? cellOfOther(value) ?? -1,
  };
}

/** `first` are the first values. */
export function classifierOf(
  distribution: Distribution,
  first: ArrayLike<unknown>,
  step?: number,
): Classifier {
  const { law, sameAs, text } = distribution;
  if (sameAs) return classifierOfReference(sameAs, text);
  return law ? classifierOfNumbers(distribution, first, step) : classifierOfWeights(distribution);
}

export function impossibleValue(
  index: number,
  value: unknown,
  { text }: Distribution,
  step?: number,
): ImpossibleValue {
  const shown = typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : itemLabel(value);
  const rounding = step === undefined ? '' : `, ${roundingTo(step).words}`;
  return new ImpossibleValue(index, `${shown} cannot come from ${text}${rounding}`, value);
}

export function distributionModel(
  distribution: Distribution,
  first: ArrayLike<unknown>,
  step?: number,
): DistributionModel {
  const { cellOf, ...classified } = classifierOf(distribution, first, step);
  const { cells, numeric } = classified;
  const dither = cellDitherer(cells.probabilities);
  return {
    ...classified,
    kind: 'distribution',
    width: 1,
    makesUniform: !cells.reference,
    maxProbability: Array.from(cells.probabilities).reduce((a, b) => Math.max(a, b)),
    convert(values, offset) {
      const low = new Uint32Array(values.length);
      const originals = numeric && new Float64Array(values.length);
      for (let i = 0; i < values.length; i++) {
        const value = values[i];
        const cell = cellOf(value, offset + i);
        if (cell < 0) throw impossibleValue(offset + i, value, distribution, step);
        low[i] = cell;
        if (originals)
          originals[i] = typeof value === 'number' ? value : numberOf(value, offset + i);
      }
      return { fractions: dither(low), low, originals };
    },
  };
}
