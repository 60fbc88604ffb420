// How many values an assertion draws, and which items are too rare to judge by so many.
import type { Model, SampleModel } from '../models/model.js';
import { FEWEST_VALUES } from '../test.js';

/** An assertion has at most so many p-values, in each of its two rounds. */
export const MOST_P_VALUES = 16;

/** It fails if one is below this. By Bonferroni's bound, right code does so less than once in 10^9 runs. */
export const FAILS_BELOW = 0.98e-9 / (2 * MOST_P_VALUES);

export const USUAL_DRAWS = 250_000;
const USUAL_LISTS = 100_000;

/** Long lists are drawn less often, so that they have no more items than this in all. */
const MOST_LISTED_ITEMS = 5_200_000;

/** No more are drawn for the sake of a rare item. */
const MOST_FOR_RARE_ITEMS = 5_000_000;

/** After so many draws, it fails if one of `items` never came that has this probability. */
function drawsToMiss(probability: number, items: number): number {
  return Math.ceil(Math.log(FAILS_BELOW / items) / Math.log1p(-Math.min(probability, 0.5))) + 1;
}

const drawsToMissInSample = ({ width, population }: SampleModel) =>
  drawsToMiss(width / population, 2 * population);

/** The usual number, or as many as the rarest item needs that can be judged at all. */
export function defaultDraws(model: Model): number {
  if (model.kind !== 'distribution') {
    const most = Math.floor(MOST_LISTED_ITEMS / model.width);
    const needed = model.kind === 'sample' ? drawsToMissInSample(model) : 0;
    return Math.max(FEWEST_VALUES, Math.min(USUAL_LISTS, most), needed <= most ? needed : 0);
  }
  const { probabilities } = model.cells;
  if (!model.itemAt) return USUAL_DRAWS;
  return Array.from(probabilities, (probability) => drawsToMiss(probability, probabilities.length))
    .filter((draws) => draws <= MOST_FOR_RARE_ITEMS)
    .reduce((a, b) => Math.max(a, b), USUAL_DRAWS);
}

/** A longer run of whole numbers is named as an interval. */
const LONGEST_RUN = 100;

/** The items that could be missing from so many draws, and not fail them. Reals have no items. */
export function unseenIn(model: Model, draws: number): unknown[] {
  if (model.kind === 'sample')
    return draws < drawsToMissInSample(model) ? [`each of the ${model.population} items`] : [];
  if (model.kind !== 'distribution' || !(model.itemAt || model.numeric?.isWhole)) return [];
  const { probabilities, label } = model.cells;
  const itemAt = model.itemAt ?? ((cell: number) => label(cell, cell));
  const isInterval = (cell: number) => !model.itemAt && typeof itemAt(cell) !== 'number';
  const runs: number[][] = [];
  for (let cell = 0; cell < probabilities.length; cell++) {
    if (!isInterval(cell) && drawsToMiss(probabilities[cell], probabilities.length) <= draws)
      continue;
    if (runs.at(-1)?.at(-1) !== cell - 1) runs.push([]);
    runs[runs.length - 1].push(cell);
  }
  return runs.flatMap((run) => {
    const isLong = model.numeric && (run.length > LONGEST_RUN || run.some(isInterval));
    return isLong ? [label(run[0], run[run.length - 1])] : run.map(itemAt);
  });
}
