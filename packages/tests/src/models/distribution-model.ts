// The model of single values: words with weights, or numbers with a distribution function.
import { type Comparison, FAILING, type Outcome } from '../measurement.js';
import { asNumber, ImpossibleValue } from '../input/scale/scale.js';
import type { Chunk } from '../values/chunk.js';
import { cellDitherer } from '../values/dither.js';
import type { Model } from '../test.js';
import { allValues, blockTest, FEWEST_VALUES } from '../test.js';
import { type Cells, cellAt, cellsOfLaw } from './cells.js';
import type { Distribution } from '../distributions/expectation.js';
import { FAMILIES, type Law } from '../distributions/families.js';
import { fitOf } from '../tests/fit/cell-counts.js';
import { printingOf } from './rounding.js';
import { successorsTest } from '../tests/fit/successors.js';
import { Summary } from '../tests/fit/sample-summary.js';

/** How values are sorted into cells. */
export interface Sorting {
  cells: Cells;
  description: string;
  /** -1 for a value that cannot occur. */
  cellOf(value: unknown, index: number): number;
  law?: Law;
}

function sortingOfWeights({ weights = new Map(), text }: Distribution): Sorting {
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
      chances: possible.map(([, weight]) => weight / total),
      label: (first, last) => (first === last ? names[first] : `${names[first]} to ${names[last]}`),
    },
    description: `draws with ${text}`,
    cellOf: (value) => byValue.get(value) ?? byValue.get(String(value)) ?? -1,
  };
}

const numberOf = (value: unknown, index: number) =>
  typeof value === 'boolean' ? Number(value) : asNumber(value, index);

/** Whole values between whole ends are meant as a die's are, with the ends as likely as the rest. */
function lawFor({ name, law }: Distribution, sample: Float64Array): Law {
  const { min, max } = law as Law;
  if (name !== 'uniform' || ![min, max, ...sample].every(Number.isInteger)) return law as Law;
  const { tails } = FAMILIES.uniform.law(min - 1, max);
  return { tails, min, max, isWhole: true };
}

function sortingOfLaw(distribution: Distribution, first: ArrayLike<unknown>): Sorting {
  const sample = Float64Array.from(first, numberOf).filter(Number.isFinite);
  const law = lawFor(distribution, sample);
  const printing = printingOf(sample);
  const cells = cellsOfLaw(law, printing, sample.length > 0 ? sample.sort() : Float64Array.of(0));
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
export function sortingOf(distribution: Distribution, first: ArrayLike<unknown>): Sorting {
  return distribution.law ? sortingOfLaw(distribution, first) : sortingOfWeights(distribution);
}

export function impossibleValue(
  index: number,
  value: unknown,
  { text }: Distribution,
): ImpossibleValue {
  const shown = typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
  return new ImpossibleValue(index, `${shown} cannot come from ${text}`, value);
}

/** So few values pass whatever they are, so only an objection counts. */
export function unlessTooFew(outcomes: Outcome[], count: number): Outcome[] {
  const objects = outcomes.some((outcome) => 'right' in outcome && outcome.right < FAILING);
  if (count >= FEWEST_VALUES || objects) return outcomes;
  return outcomes.map(({ statistic }) => ({ statistic, reason: `needs ${FEWEST_VALUES} values` }));
}

function fitTest({ cells, law }: Sorting, values: number, onlyExact?: boolean) {
  const plan = {
    name: 'fit',
    statistics: ['rarest', 'commonest'],
    ...allValues(values),
    leastBlocks: 1,
  };
  return blockTest({ ...plan, view: ({ low }) => low }, () => {
    const counts = new Float64Array(cells.chances.length);
    const summary = law && new Summary(law);
    return {
      read(words, start, end, chunk) {
        for (let i = start; i < end; i++) counts[words[i]]++;
        summary?.add(((chunk as Chunk).originals as Float64Array).subarray(start, end));
      },
      conclude(count) {
        const comparison: Comparison | undefined = law?.isWhole
          ? undefined
          : summary?.quantiles(cells);
        return unlessTooFew(
          fitOf(counts, cells, { onlyExact, remark: summary?.remark, comparison }),
          count,
        );
      },
    };
  });
}

export function valuesModel(distribution: Distribution, first: ArrayLike<unknown>): Model {
  const sorting = sortingOf(distribution, first);
  const { cells, cellOf, description, law } = sorting;
  const dither = cellDitherer(cells.chances);
  return {
    description,
    width: 1,
    mostChance: Array.from(cells.chances).reduce((a, b) => Math.max(a, b)),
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
    tests: (values, onlyExact) => [
      fitTest(sorting, values, onlyExact),
      successorsTest(cells, values),
    ],
  };
}
