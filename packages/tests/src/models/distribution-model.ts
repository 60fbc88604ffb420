// The model of single values: words with weights, or numbers with a distribution function.

import type { Distribution, NumericDistribution } from '../distributions/distribution.js';
import { continuousUniform } from '../distributions/families.js';
import { cellDitherer } from '../values/dither.js';
import { asNumber, ImpossibleValue } from '../values/values.js';
import { type Cells, cellAt, cellsOfDistribution } from './cells.js';
import type { DistributionModel } from './model.js';
import { roundingOf } from './rounding.js';

/** How values are sorted into cells. */
export interface Classifier {
  cells: Cells;
  description: string;
  /** -1 for a value that cannot occur. */
  cellOf(value: unknown, index: number): number;
  law?: NumericDistribution;
}

function classifierOfWeights({ weights = new Map(), text }: Distribution): Classifier {
  const possible = [...weights].filter(([, weight]) => weight > 0);
  const total = possible.reduce((sum, [, weight]) => sum + weight, 0);
  const names = possible.map(([name]) => (String(Number(name)) === name ? Number(name) : name));
  const byValue = new Map<unknown, number>();
  for (const [cell, [name]] of possible.entries()) {
    if (name.trim() !== '' && Number.isFinite(Number(name))) byValue.set(Number(name), cell);
    byValue.set(name, cell);
  }
  return {
    cells: {
      probabilities: possible.map(([, weight]) => weight / total),
      label: (first, last) => (first === last ? names[first] : `${names[first]} to ${names[last]}`),
    },
    description: `draws with ${text}`,
    cellOf: (value) => byValue.get(value) ?? byValue.get(String(value)) ?? -1,
  };
}

const numberOf = (value: unknown, index: number) =>
  typeof value === 'boolean' ? Number(value) : asNumber(value, index);

/** Whole values between whole ends are meant as a die's are, with the ends as likely as the rest. */
function lawFor({ name, law }: Distribution, sample: Float64Array): NumericDistribution {
  const { min, max } = law as NumericDistribution;
  if (name !== 'uniform' || ![min, max, ...sample].every(Number.isInteger))
    return law as NumericDistribution;
  const { tails } = continuousUniform(min - 1, max);
  return { tails, min, max, isWhole: true };
}

function classifierOfNumbers(distribution: Distribution, first: ArrayLike<unknown>): Classifier {
  const sample = Float64Array.from(first, numberOf).filter(Number.isFinite);
  const law = lawFor(distribution, sample);
  const printing = roundingOf(sample);
  const cells = cellsOfDistribution(
    law,
    printing,
    sample.length > 0 ? sample.sort() : Float64Array.of(0),
  );
  const { edges } = cells;
  // An end is rounded as the values are.
  const [min, max] = [law.min, law.max].map((end) => {
    const step = law.isWhole || !Number.isFinite(end) ? 0 : printing.stepAt(end);
    return step > 0 ? Number((Math.round(end / step) * step).toPrecision(15)) : end;
  });
  const isOfKind = law.isWhole ? Number.isInteger : Number.isFinite;
  return {
    cells,
    law,
    description: `draws from ${distribution.text}${law.isWhole ? '' : printing.words}`,
    cellOf(value, index) {
      const x = typeof value === 'number' ? value : numberOf(value, index);
      return x >= min && x <= max && isOfKind(x) ? cellAt(edges, x) : -1;
    },
  };
}

/** `first` are the first values, which show how reals were rounded. */
export function classifierOf(distribution: Distribution, first: ArrayLike<unknown>): Classifier {
  return distribution.law
    ? classifierOfNumbers(distribution, first)
    : classifierOfWeights(distribution);
}

export function impossibleValue(
  index: number,
  value: unknown,
  { text }: Distribution,
): ImpossibleValue {
  const shown = typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
  return new ImpossibleValue(index, `${shown} cannot come from ${text}`, value);
}

export function distributionModel(
  distribution: Distribution,
  first: ArrayLike<unknown>,
): DistributionModel {
  const { cells, cellOf, description, law } = classifierOf(distribution, first);
  const dither = cellDitherer(cells.probabilities);
  return {
    kind: 'distribution',
    cells,
    numeric: law,
    description,
    width: 1,
    maxProbability: Array.from(cells.probabilities).reduce((a, b) => Math.max(a, b)),
    convert(values, offset) {
      const low = new Uint32Array(values.length);
      const originals = law && new Float64Array(values.length);
      for (let i = 0; i < values.length; i++) {
        const cell = cellOf(values[i], offset + i);
        if (cell < 0) throw impossibleValue(offset + i, values[i], distribution);
        low[i] = cell;
        if (originals) originals[i] = Number(values[i]);
      }
      return { fractions: dither(low), low, originals };
    },
  };
}
