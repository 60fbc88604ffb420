// Sorts numbers into the cells of their stated distribution.

import type { Distribution, NumericDistribution } from '../distributions/distribution.js';
import { hasSteps } from '../distributions/own-cdf.js';
import { MOST_ITEMS_APART } from '../distributions/tabulated.js';
import { mentionOf } from '../option-mentions.js';
import { asNumber } from '../values/values.js';
import { type Classifier, cellAt } from './cells.js';
import { cutIntoCells, type NumberCells } from './cutting.js';
import { gridOf } from './grid.js';
import { isMultiple, NO_ROUNDING, type Rounding, roundingOf, roundingTo } from './rounding.js';

/** Booleans count as 0 and 1, also where a file has them as words. */
export function numberOf(value: unknown, index: number): number {
  if (typeof value === 'boolean') return Number(value);
  const isWord = typeof value === 'string' && /^(true|false)$/i.test(value);
  return isWord ? Number(/^t/i.test(value)) : asNumber(value, index);
}

/** A cell for each value that can occur. */
function classifierOfItems(numeric: NumericDistribution, description: string): Classifier {
  const { min, max, pmf } = numeric as Required<NumericDistribution>;
  const items: number[] = [];
  const cellOfItem = new Int32Array(max - min + 1);
  for (let k = min; k <= max; k++) cellOfItem[k - min] = pmf(k) > 0 ? items.push(k) - 1 : -1;
  const label = (first: number, last: number) =>
    first === last ? items[first] : `${items[first]} to ${items[last]}`;
  const edges = Float64Array.from([...items, max + 1], (k) => k - 0.5);
  return {
    cells: { probabilities: items.map(pmf), label, edges },
    numeric,
    description,
    itemAt: (cell) => items[cell],
    cellOf(value, index) {
      const k = typeof value === 'number' ? value : numberOf(value, index);
      return k >= min && k <= max && Number.isInteger(k) ? cellOfItem[k - min] : -1;
    },
  };
}

/** `admits` says whether a number between the ends can occur. */
function cellFinder(edges: Float64Array, [min, max]: number[], admits: (x: number) => boolean) {
  return (value: unknown, index: number) => {
    const x = typeof value === 'number' ? value : numberOf(value, index);
    return x >= min && x <= max && admits(x) ? cellAt(edges, x) : -1;
  };
}

/** Rounding is inferred only if the three likeliest values leave this much to the others. */
const LEAST_BESIDE_THREE = 0.05;

/** Whether there are enough cells to show the shape of the distribution, and to tell it from a constant. */
function showsShape({ probabilities }: NumberCells): boolean {
  const likeliest = [...probabilities].sort((a, b) => b - a).slice(0, 3);
  return 1 - likeliest.reduce((sum, probability) => sum + probability) >= LEAST_BESIDE_THREE;
}

/** For values whose rounding is too coarse to be taken for granted. */
export function stepAdvice(words: string): string {
  return `they look ${words}, which would hide the shape of the distribution, so if that is meant, state it with ${mentionOf('step')}`;
}

/** The least and the greatest value that can occur. An end is rounded as the values are, with their noise. */
function endsOf({ min, max }: NumericDistribution, { stepAt, mayBeFloor }: Rounding): number[] {
  return [min, max].map((end, i) => {
    if (!Number.isFinite(end)) return end;
    const step = stepAt(end);
    const round = mayBeFloor && i === 0 ? Math.floor : Math.round;
    const rounded = step > 0 ? round(end / step) * step : end;
    const noise = step > 0 ? step / 4 : Math.abs(end) * 2 ** -50;
    return i === 0 ? rounded - noise : rounded + noise;
  });
}

/** Rounding down moves each edge up by half a step. */
function allowForFloor(
  slack: Float64Array,
  { edges }: NumberCells,
  { tails, max }: NumericDistribution,
  { stepAt }: Rounding,
): void {
  for (let i = 1; i < edges.length - 1; i++) {
    const moved = edges[i] + stepAt(edges[i]) / 2;
    slack[i] += Math.max(0, tails(edges[i]).right - (moved < max ? tails(moved).right : 0)) || 0;
  }
}

function classifierOfReals(
  numeric: NumericDistribution,
  description: string,
  sample: Float64Array,
  step?: number,
): Classifier {
  const seen = step === undefined ? roundingOf(sample) : roundingTo(step);
  const sorted = sample.length > 0 ? sample.sort() : Float64Array.of(0);
  const rounded = cutIntoCells(numeric, seen, sorted);
  const isTooCoarse = step === undefined && seen.words !== undefined && !showsShape(rounded);
  const rounding = isTooCoarse ? NO_ROUNDING : seen;
  const cells = isTooCoarse ? cutIntoCells(numeric, rounding, sorted) : rounded;
  const { slack, words } = gridOf(cells, rounding, sorted);
  if (rounding.mayBeFloor) allowForFloor(slack, cells, numeric, rounding);
  const admits =
    step === undefined
      ? Number.isFinite
      : (x: number) => isMultiple(x, step) || Math.fround(Math.round(x / step) * step) === x;
  return {
    cells: { ...cells, slack },
    numeric,
    description: [description, rounding.words, words].filter(Boolean).join(', '),
    cellOf: cellFinder(cells.edges, endsOf(numeric, rounding), admits),
    advice: isTooCoarse ? stepAdvice(seen.words as string) : undefined,
  };
}

/** `first` are the first values, which show how reals were rounded unless `step` says. */
export function classifierOfNumbers(
  { law, lawIfWhole, text }: Distribution,
  first: ArrayLike<unknown>,
  step?: number,
): Classifier {
  const sample = new Float64Array(first.length)
    .map((_, i) => numberOf(first[i], i))
    .filter(Number.isFinite);
  const areWhole = step === undefined && sample.every(Number.isInteger);
  const numeric = (areWhole && lawIfWhole) || (law as NumericDistribution);
  const description = `draws from ${text}`;
  const { min, max, isWhole, isOwn, pmf } = numeric;
  if (pmf && max - min < MOST_ITEMS_APART) return classifierOfItems(numeric, description);
  if (!isWhole && !(isOwn && areWhole && hasSteps(numeric, sample))) {
    return classifierOfReals(numeric, description, sample, step);
  }
  const whole = { ...numeric, isWhole: true };
  const cells = cutIntoCells(whole, roundingTo(1), sample.sort());
  return {
    cells,
    numeric: whole,
    description,
    cellOf: cellFinder(cells.edges, [min, max], Number.isInteger),
  };
}
